import {
  TYPESCRIPT_TYPES,
  classDeclaration,
  lines,
  orNull,
  quote,
  renderer,
  rulesOf,
} from "./syntax.mjs";

const annotation = (name) => (argument) => `${name}<${argument}>`;

function source({ root, classes }) {
  // A type can name a pattern only through a constant.
  const patterns = [];
  const rules = {
    min: annotation("Minimum"),
    max: annotation("Maximum"),
    minLength: annotation("MinLength"),
    maxLength: annotation("MaxLength"),
    pattern: (pattern) => `Pattern<typeof pattern${patterns.push(pattern)}>`,
  };
  const ruled = (base, type) => [base, ...rulesOf(type, rules)].join(" & ");
  const annotate = renderer(
    {
      ...TYPESCRIPT_TYPES,
      string: (type) => ruled("string", type),
      number: (type) => ruled("number", type),
      integer: (type) => ruled("integer", type),
      array: (type, render) => ruled(`Array<${render(type.item)}>`, type),
      // Its Map is a list of pairs in JSON.
      map: TYPESCRIPT_TYPES.record,
    },
    orNull,
  );
  const memberType = ({ key, member, type }) =>
    key === member ? annotate(type) : `(${annotate(type)}) & MapName<${quote(key)}>`;
  const declarations = lines(classes, (shape) =>
    shape.variants
      ? `type ${shape.name} = ${shape.variants.map((each) => each.name).join(" | ")};`
      : classDeclaration(shape, undefined, memberType),
  );

  return `
import { MapName, MaxLength, Maximum, MinLength, Minimum, Pattern, integer } from "@deepkit/type";
import { castFunction } from "@deepkit/type";

${lines(patterns, (pattern, index) => `const pattern${index + 1} = ${pattern};`)}
${declarations}

const cast = castFunction<${root.name}>();
export const decode = (json: unknown) => cast(json, { loosely: false });
`;
}

export const deepkit = {
  name: "deepkit",
  work: "builds instances and Dates, but no Map, from the types that its compiler plug-in keeps; then checks them, but converts bad dates, literals, fractions and long tuples, and misses faults inside a union",
  plugin: "deepkit",
  buildsInstances: true,
  checksTypes: true,
  overlooks: ({ rule, kind, isInUnion }) =>
    isInUnion ||
    ["integer", "tupleLength"].includes(rule) ||
    ["isoDate", "epochDate", "literal"].includes(kind),
  source,
};
