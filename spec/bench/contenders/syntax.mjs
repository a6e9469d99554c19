// Pieces of TypeScript source that the generators share.

export const quote = JSON.stringify;

export const lines = (items, render) => items.map(render).join("\n");

export const primitiveConstructors = { string: "String", number: "Number", boolean: "Boolean" };

/** The type inside any number of arrays, and how many there are. */
export function unwrapArrays(type, dimensions = 0) {
  return type.kind === "array" ? unwrapArrays(type.item, dimensions + 1) : { type, dimensions };
}

/** The source of a type, by the function of its kind in `byKind`. */
export function renderer(byKind, orNull) {
  return function render(type) {
    const present = byKind[type.kind](type, render);
    return type.nullable ? orNull(present) : present;
  };
}

/** The rules that a type has among those of `byRule`, each as its function writes it. */
export const rulesOf = (type, byRule) =>
  Object.keys(byRule)
    .filter((rule) => type[rule] !== undefined)
    .map((rule) => byRule[rule](type[rule]));

export const TYPESCRIPT_TYPES = {
  string: () => "string",
  number: () => "number",
  integer: () => "number",
  boolean: () => "boolean",
  isoDate: () => "Date",
  epochDate: () => "Date",
  literal: ({ value }) => quote(value),
  enum: ({ values }) => values.map((value) => quote(value)).join(" | "),
  array: ({ item }, render) => `Array<${render(item)}>`,
  tuple: ({ items }, render) => `[${items.map(render).join(", ")}]`,
  record: ({ item }, render) => `Record<string, ${render(item)}>`,
  map: ({ item }, render) => `Map<number, ${render(item)}>`,
  object: ({ name }) => name,
};

export const orNull = (annotation) => `${annotation} | null`;

const typeAnnotation = renderer(TYPESCRIPT_TYPES, orNull);
const memberType = ({ type }) => typeAnnotation(type);

export function classDeclaration({ name, fields }, decorate = () => "", annotate = memberType) {
  const declare = (field) =>
    `  ${decorate(field)} ${field.member}${field.type.optional ? "?" : "!"}: ${annotate(field)};`;
  return `class ${name} {\n${lines(fields, declare)}\n}`;
}
