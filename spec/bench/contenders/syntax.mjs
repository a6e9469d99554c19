// Pieces of TypeScript source that the generators share.

export const quote = JSON.stringify;

export const lines = (items, render) => items.map(render).join("\n");

export const primitiveConstructors = { string: "String", number: "Number", boolean: "Boolean" };

/** The type inside any number of arrays, and how many there are. */
export function unwrapArrays(type, dimensions = 0) {
  return type.kind === "array" ? unwrapArrays(type.item, dimensions + 1) : { type, dimensions };
}

export function typeAnnotation(type) {
  const present =
    type.kind === "array" ? `Array<${typeAnnotation(type.item)}>` : (type.name ?? type.kind);
  return type.nullable ? `${present} | null` : present;
}

export function classDeclaration({ name, fields }, decorate = () => "") {
  const member = (field) => `  ${decorate(field)} ${field.member}!: ${typeAnnotation(field.type)};`;
  return `class ${name} {\n${lines(fields, member)}\n}`;
}
