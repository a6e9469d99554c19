import { lines, quote, renderer, rulesOf } from "./syntax.mjs";

const min = (limit) => `.min(${limit})`;
const max = (limit) => `.max(${limit})`;
const RULES = { min, max, minLength: min, maxLength: max, pattern: (each) => `.regex(${each})` };
const ruled = (schema, type) => schema + rulesOf(type, RULES).join("");
const record = ({ item }, render) => `z.record(z.string(), ${render(item)})`;

const schema = renderer(
  {
    string: (type) => ruled("z.string()", type),
    number: (type) => ruled("z.number()", type),
    integer: (type) => ruled("z.int()", type),
    boolean: () => "z.boolean()",
    isoDate: () => "z.iso.datetime({ offset: true }).transform((text) => new Date(text))",
    epochDate: () => "z.int().transform((time) => new Date(time))",
    literal: ({ value }) => `z.literal(${quote(value)})`,
    enum: ({ values }) => `z.enum(${quote(values)})`,
    array: (type, render) => ruled(`z.array(${render(type.item)})`, type),
    tuple: ({ items }, render) => `z.tuple([${items.map(render)}])`,
    record,
    map: record,
    object: ({ name }) => name,
  },
  (present) => `z.nullable(${present})`,
);

const objectSchema = ({ name, fields }) => `const ${name} = z.object({
${lines(fields, ({ key, type }) => `  ${quote(key)}: ${schema(type)}${type.optional ? ".optional()" : ""},`)}
});`;

const unionSchema = ({ name, tag, variants }) =>
  `const ${name} = z.discriminatedUnion(${quote(tag)}, [${variants.map((each) => each.name)}]);`;

const schemas = (classes) => `import { z } from "zod";

${lines(classes, (shape) => (shape.variants ? unionSchema : objectSchema)(shape))}`;

export const zod = {
  name: "zod, compiled",
  work: "checks every rule; builds plain objects and Dates, but no Map",
  checksTypes: true,
  source: ({ root, classes }) => `
${schemas(classes)}

// Without "strict", a schema that cannot be compiled would quietly be interpreted.
const compiled = z.compile(${root.name}, { strict: true });
export const decode = (json: unknown) => compiled.parse(json);
export const issuesOf = (json: unknown) => compiled.safeParse(json).error?.issues;
`,
};

export const zodJitless = {
  ...zod,
  name: "zod, jitless",
  work: "as compiled zod, with no generated code",
  source: ({ root, classes }) => `
${schemas(classes)}

const options = { jitless: true };
export const decode = (json: unknown) => ${root.name}.parse(json, options);
`,
};
