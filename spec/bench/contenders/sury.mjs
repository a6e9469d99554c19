import { lines, quote, renderer, rulesOf } from "./syntax.mjs";

const step = (name) => (argument) => `.with(S.${name}, ${argument})`;
const RULES = {
  min: step("gte"),
  max: step("lte"),
  minLength: step("minLength"),
  maxLength: step("maxLength"),
  pattern: step("pattern"),
};
const ruled = (schema, type) => schema + rulesOf(type, RULES).join("");
const record = ({ item }, render) => `S.record(${render(item)})`;

const schema = renderer(
  {
    string: (type) => ruled("S.string", type),
    number: (type) => ruled("S.number", type),
    integer: (type) => ruled("S.integer", type),
    boolean: () => "S.boolean",
    isoDate: () => "S.isoDateTime.with(S.to, S.date)",
    epochDate: () =>
      "S.integer.with(S.to, S.date, { decode: (time) => new Date(time), encode: (date) => date.getTime() })",
    literal: ({ value }) => quote(value),
    enum: ({ values }) => `S.union(${quote(values)})`,
    array: (type, render) => ruled(`S.array(${render(type.item)})`, type),
    tuple: ({ items }, render) => `S.tuple([${items.map(render)}])`,
    record,
    map: record,
    object: ({ name }) => name,
  },
  (present) => `S.nullable(${present})`,
);

const member = (type) => (type.optional ? `S.optional(${schema(type)})` : schema(type));

const objectSchema = ({ name, fields }) => `const ${name} = S.schema({
${lines(fields, ({ key, type }) => `  ${quote(key)}: ${member(type)},`)}
});`;

const unionSchema = ({ name, variants }) =>
  `const ${name} = S.union([${variants.map((each) => each.name)}]);`;

export const sury = {
  name: "sury",
  work: "checks every rule; builds plain objects and Dates, but no Map, and reuses the input's collections of primitives",
  checksTypes: true,
  source: ({ root, classes }) => `
import * as S from "sury";

${lines(classes, (shape) => (shape.variants ? unionSchema : objectSchema)(shape))}

export const decode = S.parseOrThrow(${root.name});
export const stringify = S.encodeOrThrow(${root.name}, S.jsonString);
`,
};
