import { lines, quote, renderer, rulesOf } from "./syntax.mjs";

const action = (name) => (argument) => `v.${name}(${argument})`;
const RULES = {
  min: action("minValue"),
  max: action("maxValue"),
  minLength: action("minLength"),
  maxLength: action("maxLength"),
  pattern: action("regex"),
};
const TO_DATE = "v.transform((value) => new Date(value))";
const pipe = (...steps) => (steps.length > 1 ? `v.pipe(${steps.join(", ")})` : steps[0]);
const record = ({ item }, render) => `v.record(v.string(), ${render(item)})`;

const schema = renderer(
  {
    string: (type) => pipe("v.string()", ...rulesOf(type, RULES)),
    number: (type) => pipe("v.number()", ...rulesOf(type, RULES)),
    integer: (type) => pipe("v.number()", "v.integer()", ...rulesOf(type, RULES)),
    boolean: () => "v.boolean()",
    isoDate: () => pipe("v.string()", "v.isoTimestamp()", TO_DATE),
    epochDate: () => pipe("v.number()", "v.integer()", TO_DATE),
    literal: ({ value }) => `v.literal(${quote(value)})`,
    enum: ({ values }) => `v.picklist(${quote(values)})`,
    array: (type, render) => pipe(`v.array(${render(type.item)})`, ...rulesOf(type, RULES)),
    tuple: ({ items }, render) => `v.strictTuple([${items.map(render)}])`,
    record,
    map: record,
    object: ({ name }) => name,
  },
  (present) => `v.nullable(${present})`,
);

const member = (type) => (type.optional ? `v.optional(${schema(type)})` : schema(type));

const objectSchema = ({ name, fields }) => `const ${name} = v.object({
${lines(fields, ({ key, type }) => `  ${quote(key)}: ${member(type)},`)}
});`;

const unionSchema = ({ name, tag, variants }) =>
  `const ${name} = v.variant(${quote(tag)}, [${variants.map((each) => each.name)}]);`;

export const valibot = {
  name: "valibot",
  work: "checks every rule but the length of the month; builds plain objects and Dates, with no generated code",
  checksTypes: true,
  overlooks: ({ rule }) => rule === "calendar",
  source: ({ root, classes }) => `
import * as v from "valibot";

${lines(classes, (shape) => (shape.variants ? unionSchema : objectSchema)(shape))}

export const decode = v.parser(${root.name});
`,
};
