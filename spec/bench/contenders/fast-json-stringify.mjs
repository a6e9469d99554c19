import { quote } from "./syntax.mjs";

function jsonSchemaOf({ root, classes }) {
  function schema({ kind, item, name, nullable }) {
    const common = { type: kind, ...(nullable && { nullable }) };
    if (kind === "array") return { ...common, items: schema(item) };
    if (kind !== "object") return common;
    const { fields } = classes.find((each) => each.name === name);
    const properties = Object.fromEntries(fields.map(({ key, type }) => [key, schema(type)]));
    return { ...common, properties, required: Object.keys(properties) };
  }
  return schema(root);
}

export const fastJsonStringify = {
  name: "fast-json-stringify",
  work: "writes plain JSON, and converts a value of the wrong type instead of refusing it",
  isPlainOnly: true,
  source: (model) => `
export const decode = (json: unknown) => json;
export const stringify = require("fast-json-stringify")(${quote(jsonSchemaOf(model))});
`,
};
