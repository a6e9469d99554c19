import type { JsonMapper, ReadOptions, TypeLike, WriteOptions } from "classlike";

/** What `toJSON` gives, once the text writers have been seen to give the same. */
export function written(
  mapper: JsonMapper,
  value: unknown,
  type?: TypeLike,
  options?: WriteOptions,
): unknown {
  const json = mapper.toJSON(value, type, options);
  expect(mapper.stringify(value, type, options)).toBe(JSON.stringify(json));
  expect(Buffer.from(mapper.toBytes(value, type, options)).toString()).toBe(JSON.stringify(json));
  return json;
}

/** What `fromJSON` gives, once `parse` has been seen to give the same. */
export function read<const X extends TypeLike>(
  mapper: JsonMapper,
  type: X,
  json: unknown,
  options?: ReadOptions,
) {
  const value = mapper.fromJSON(type, json, options);
  expect(mapper.parse(type, JSON.stringify(json), options)).toStrictEqual(value);
  return value;
}
