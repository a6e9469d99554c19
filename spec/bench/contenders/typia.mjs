import { handWrittenCode } from "./hand-written.mjs";
import { TYPESCRIPT_TYPES, lines, orNull, quote, renderer, rulesOf } from "./syntax.mjs";

const tag = (name) => (argument) => `tags.${name}<${argument}>`;
const RULES = {
  min: tag("Minimum"),
  max: tag("Maximum"),
  minLength: tag("MinLength"),
  maxLength: tag("MaxLength"),
  pattern: ({ source }) => tag("Pattern")(quote(source)),
};
const INTEGER = 'number & tags.Type<"int64">';
const ruled = (base, type, rules = RULES) => [base, ...rulesOf(type, rules)].join(" & ");

const wireType = renderer(
  {
    ...TYPESCRIPT_TYPES,
    string: (type) => ruled("string", type),
    number: (type) => ruled("number", type),
    integer: (type) => ruled(INTEGER, type),
    isoDate: () => 'string & tags.Format<"date-time">',
    epochDate: () => INTEGER,
    array: (type, render) =>
      ruled(`Array<${render(type.item)}>`, type, { minLength: tag("MinItems") }),
    map: TYPESCRIPT_TYPES.record,
    object: ({ name }) => `${name}Json`,
  },
  orNull,
);

const wireObject = ({ name, fields }) => `interface ${name}Json {
${lines(fields, ({ key, type }) => `  ${quote(key)}${type.optional ? "?" : ""}: ${wireType(type)};`)}
}`;

const wireUnion = ({ name, variants }) =>
  `type ${name}Json = ${variants.map((each) => `${each.name}Json`).join(" | ")};`;

export const typia = {
  name: "typia + constructors",
  work: "checks every rule but the length of the month, with code from its compiler plug-in; the hand-written code then builds the instances",
  plugin: "typia",
  buildsInstances: true,
  buildsMaps: true,
  checksTypes: true,
  overlooks: ({ rule }) => rule === "calendar",
  source: ({ root, classes }) => `
import typia, { tags } from "typia";

${lines(classes, (shape) => (shape.variants ? wireUnion : wireObject)(shape))}
${handWrittenCode(classes)}

const assert = typia.createAssert<${root.name}Json>();
const validate = typia.createValidate<${root.name}Json>();
export const decode = (json: unknown) => read${root.name}(assert(json));
export const issuesOf = (json: unknown) => (validate(json) as typia.IValidation.IFailure).errors;
`,
};
