import type { Infer, JsonMapper, TypeLike } from "classlike";

/** Reads a document, checks that it is written back whole, edits it, and gives the new JSON. */
export function edited<const X extends TypeLike>(
  mapper: JsonMapper,
  type: X,
  document: unknown,
  edit: (value: Infer<X>) => void,
): unknown {
  const value = mapper.parse(type, JSON.stringify(document));
  expect(mapper.fromJSON(type, document)).toEqual(value);
  expect(mapper.toJSON(value, type)).toEqual(document);
  edit(value);
  const json = mapper.toJSON(value, type);
  expect(JSON.parse(mapper.stringify(value, type))).toEqual(json);
  return json;
}
