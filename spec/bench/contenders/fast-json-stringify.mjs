import build from "fast-json-stringify";
import { inferModel } from "../payloads/model.mjs";

/** A function from plain JSON to text, for documents with the shape of this one. */
export function fastJsonStringify(json) {
  const { root, classes } = inferModel(json);

  function schema({ kind, item, name, nullable }) {
    const common = { type: kind, ...(nullable && { nullable }) };
    if (kind === "array") return { ...common, items: schema(item) };
    if (kind !== "object") return common;
    const { fields } = classes.find((each) => each.name === name);
    const properties = Object.fromEntries(fields.map(({ key, type }) => [key, schema(type)]));
    return { ...common, properties, required: Object.keys(properties) };
  }

  return build(schema(root));
}
