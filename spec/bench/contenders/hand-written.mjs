// The floor: the copying code that one would write by hand, with no check at all.
import { classDeclaration, lines, quote } from "./syntax.mjs";

function helperName(verb, type) {
  if (type.kind !== "array") return verb + (type.name ?? type.kind);
  return `${helperName(verb, type.item)}${type.item.nullable ? "OrNull" : ""}List`;
}

function copy(verb, type, value) {
  if (type.kind !== "array" && type.kind !== "object") return value;
  const call = `${helperName(verb, type)}(${value})`;
  return type.nullable ? `${value} === null ? null : ${call}` : call;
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

const listCopier = (verb, type) => `function ${helperName(verb, type)}(items: any[]) {
  const copies = new Array(items.length);
  for (let i = 0; i < items.length; i++) copies[i] = ${copy(verb, type.item, "items[i]")};
  return copies;
}`;

const arraysIn = (type) => (type.kind === "array" ? [type, ...arraysIn(type.item)] : []);

function listCopiers(classes) {
  const arrays = classes.flatMap(({ fields }) => fields.flatMap(({ type }) => arraysIn(type)));
  const copiers = arrays.flatMap((type) => [listCopier("read", type), listCopier("write", type)]);
  return [...new Set(copiers)].join("\n");
}

export const handWritten = {
  name: "hand-written",
  buildsInstances: true,
  checksTypes: false,
  source: ({ root, classes }) => `
${lines(classes, (shape) => classDeclaration(shape))}
${lines(classes, (shape) => (shape.variants ? dispatcher("read", shape) : reader(shape)))}
${lines(classes, (shape) => (shape.variants ? dispatcher("write", shape) : writer(shape)))}
${listCopiers(classes)}

export const decode = read${root.name};
export const encode = write${root.name};
`,
};
