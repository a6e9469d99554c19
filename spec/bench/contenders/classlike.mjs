import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { classDeclaration, lines, quote, renderer, rulesOf } from "./syntax.mjs";

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const RULES = Object.fromEntries(
  ["min", "max", "minLength", "maxLength", "pattern"].map((rule) => [
    rule,
    (value) => `${rule}: ${value}`,
  ]),
);

function options(type) {
  const rules = rulesOf(type, RULES);
  return rules.length > 0 ? `{ ${rules.join(", ")} }` : "";
}

const typeExpression = renderer(
  {
    string: (type) => (options(type) ? `t.string(${options(type)})` : "String"),
    number: (type) => (options(type) ? `t.number(${options(type)})` : "Number"),
    integer: (type) => `t.int(${options(type)})`,
    boolean: () => "Boolean",
    isoDate: () => "Date",
    epochDate: () => 't.date({ format: "epoch-millis" })',
    literal: ({ value }) => `t.literal(${quote(value)})`,
    enum: ({ values }) => `t.enum(${quote(values)})`,
    array: (type, render) =>
      options(type) ? `t.array(${render(type.item)}, ${options(type)})` : `[${render(type.item)}]`,
    tuple: ({ items }, render) => `t.tuple(${items.map(render).join(", ")})`,
    record: ({ item }, render) => `t.record(${render(item)})`,
    map: ({ item }, render) => `t.map(Number, ${render(item)})`,
    object: ({ name }) => name,
  },
  (present) => `t.nullable(${present})`,
);

const decorate = ({ key, type }) =>
  `@Prop(${quote(key)}, ${typeExpression(type)}${type.optional ? ", { optional: true }" : ""})`;

// A class with no field has nothing else to mark it as mapped.
const mappedClass = (shape) =>
  (shape.fields.length === 0 ? "@ObjectLike({}) " : "") + classDeclaration(shape, decorate);

const union = ({ name, tag, variants }) => `const ${name} = t.tagged({
${lines(variants, (variant) => `  ${quote(variant.value)}: ${variant.name},`)}
}, { tag: ${quote(tag)} });`;

const contender = (name, work, library, mapper) => ({
  name,
  work,
  buildsInstances: true,
  buildsMaps: true,
  checksTypes: true,
  source: ({ root, classes }) => `
import { ObjectLike, Prop, t, ${mapper} } from ${quote(pathOf(library))};

${lines(classes, (shape) => (shape.variants ? union : mappedClass)(shape))}

const mapper = ${mapper};
${calls(root)}`,
});

const calls = ({
  name,
}) => `export const decode = (json: unknown) => mapper.fromJSON(${name}, json);
export const issuesOf = (json: unknown) => mapper.tryFromJSON(${name}, json).error?.issues;
export const encode = (value: ${name}) => mapper.toJSON(value);
export const parse = (text: string | Uint8Array) => mapper.parse(${name}, text);
export const stringify = (value: ${name}) => mapper.stringify(value);
export const toBytes = mapper.toBytes && ((value: ${name}) => mapper.toBytes(value));
`;

export const classlike = contender(
  "classlike",
  "checks every rule, in both directions; builds instances, Dates and Maps, and copies every collection",
  "library.cjs",
  "compilingMapper",
);

export const classlikeWalker = contender(
  "classlike, compile: false",
  "as classlike, with no generated code",
  "library.cjs",
  "walkingMapper",
);

export const classlikeLite = contender(
  "classlike/lite",
  "as classlike, with no generated code",
  "library-lite.cjs",
  "liteMapper",
);

export const hasLite = () =>
  "./lite" in JSON.parse(readFileSync(pathOf("../../../package.json"))).exports;

/** The same classes, each of which tells the tests' `witness` which engine constructs it. */
export const classlikeWitnessed = {
  ...classlike,
  name: "classlike, witnessed",
  source: (model) =>
    readFileSync(pathOf("../../property/witness.ts"), "utf8") +
    classlike.source(model).replace(/\bclass \w+ \{$/gm, "$& constructor() { witness(); }"),
};
