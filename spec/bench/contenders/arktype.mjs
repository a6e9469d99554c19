import { lines, quote, renderer, rulesOf } from "./syntax.mjs";

const method = (name) => (argument) => `.${name}(${argument})`;
const RULES = {
  min: method("atLeast"),
  max: method("atMost"),
  minLength: method("atLeastLength"),
  maxLength: method("atMostLength"),
  pattern: method("matching"),
};
const ruled = (schema, type) => schema + rulesOf(type, RULES).join("");
const record = ({ item }, render) => `type({ "[string]": ${render(item)} })`;

const schema = renderer(
  {
    string: (type) => ruled("type.string", type),
    number: (type) => ruled("type.number", type),
    integer: (type) => ruled('type("number.integer")', type),
    boolean: () => "type.boolean",
    isoDate: () => 'type("string.date.iso.parse")',
    epochDate: () => 'type("number.integer").pipe((time) => new Date(time))',
    literal: ({ value }) => `type.unit(${quote(value)})`,
    enum: ({ values }) => `type.enumerated(...${quote(values)})`,
    array: (type, render) => ruled(`${render(type.item)}.array()`, type),
    tuple: ({ items }, render) => `type([${items.map(render)}])`,
    record,
    map: record,
    object: ({ name }) => name,
  },
  (present) => `${present}.or("null")`,
);

const objectSchema = ({ name, fields }) => `const ${name} = type({
${lines(fields, ({ key, type }) => `  ${quote(type.optional ? `${key}?` : key)}: ${schema(type)},`)}
});`;

const unionSchema = ({ name, variants }) =>
  `const ${name} = type.or(${variants.map((each) => each.name)});`;

export const arktype = {
  name: "arktype",
  work: "checks every rule; returns the input itself, unknown keys and all, or a deep copy if there are Dates to build",
  checksTypes: true,
  keepsUnknownKeys: true,
  source: ({ root, classes }) => `
import { type } from "arktype";

${lines(classes, (shape) => (shape.variants ? unionSchema : objectSchema)(shape))}

export const decode = (json: unknown) => ${root.name}.assert(json);
`,
};
