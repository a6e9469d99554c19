// The floor: the copying code that one would write by hand, with no check at all.
import { partsOf } from "../payloads/model.mjs";
import { classDeclaration, lines, quote } from "./syntax.mjs";

const DATE_CONVERSIONS = {
  read: { isoDate: (v) => `new Date(${v})`, epochDate: (v) => `new Date(${v})` },
  write: { isoDate: (v) => `${v}.toISOString()`, epochDate: (v) => `${v}.getTime()` },
};

/** A name that only types with the same copying code share. */
const typeName = (type) =>
  type.name ??
  [
    ...partsOf(type).map((part) => typeName(part) + (part.nullable ? "OrNull" : "")),
    type.kind,
  ].join("_");

function copy(verb, type, value) {
  const hasHelper = type.kind === "object" || partsOf(type).length > 0;
  const copied = hasHelper
    ? `${verb}${typeName(type)}(${value})`
    : DATE_CONVERSIONS[verb][type.kind]?.(value);
  if (!copied) return value;
  const unlessNull = type.nullable ? `${value} === null ? null : ${copied}` : copied;
  return type.optional ? `${value} === undefined ? undefined : ${unlessNull}` : unlessNull;
}

const reader = ({ name, fields }) => `function read${name}(v: any) {
  const o = new ${name}();
${lines(fields, ({ key, member, type }) => `  o.${member} = ${copy("read", type, `v[${quote(key)}]`)};`)}
  return o;
}`;

const writer = ({ name, fields }) => `function write${name}(o: ${name}) {
  return {
${lines(fields, ({ key, member, type }) => `    ${quote(key)}: ${copy("write", type, `o.${member}`)},`)}
  };
}`;

const dispatcher = (verb, { name, tag, variants }) => `function ${verb}${name}(v: any) {
  switch (v[${quote(tag)}]) {
${lines(variants, (variant) => `    case ${quote(variant.value)}: return ${verb}${variant.name}(v);`)}
  }
}`;

const COLLECTION_BODIES = {
  array: (verb, { item }) => [
    "const copies = new Array(v.length);",
    `for (let i = 0; i < v.length; i++) copies[i] = ${copy(verb, item, "v[i]")};`,
  ],
  tuple: (verb, { items }) => [
    `const copies = [${items.map((item, index) => copy(verb, item, `v[${index}]`))}];`,
  ],
  record: (verb, { item }) => [
    "const copies: any = {};",
    `for (const key in v) copies[key] = ${copy(verb, item, "v[key]")};`,
  ],
  map: (verb, { item }) =>
    verb === "read"
      ? [
          "const copies = new Map();",
          `for (const key in v) copies.set(Number(key), ${copy(verb, item, "v[key]")});`,
        ]
      : [
          "const copies: any = {};",
          `for (const [key, item] of v) copies[key] = ${copy(verb, item, "item")};`,
        ],
};

const collectionCopier = (verb, type) => `function ${verb}${typeName(type)}(v: any) {
${lines(COLLECTION_BODIES[type.kind](verb, type), (statement) => `  ${statement}`)}
  return copies;
}`;

const collectionsIn = (type) =>
  partsOf(type).length > 0 ? [type, ...partsOf(type).flatMap(collectionsIn)] : [];

function collectionCopiers(classes) {
  const types = classes.flatMap(({ fields }) => fields.flatMap(({ type }) => collectionsIn(type)));
  const copiers = types.flatMap((type) =>
    ["read", "write"].map((verb) => collectionCopier(verb, type)),
  );
  return [...new Set(copiers)].join("\n");
}

/** The classes, with a function `readX` and a function `writeX` for each. */
export const handWrittenCode = (classes) => `
${lines(classes, (shape) => classDeclaration(shape))}
${lines(classes, (shape) => (shape.variants ? dispatcher("read", shape) : reader(shape)))}
${lines(classes, (shape) => (shape.variants ? dispatcher("write", shape) : writer(shape)))}
${collectionCopiers(classes)}`;

export const handWritten = {
  name: "hand-written",
  work: "checks nothing; builds instances, Dates and Maps, and copies every collection",
  buildsInstances: true,
  buildsMaps: true,
  source: ({ root, classes }) => `
${handWrittenCode(classes)}

export const decode = read${root.name};
export const encode = write${root.name};
`,
};
