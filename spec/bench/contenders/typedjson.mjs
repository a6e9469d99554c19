import { classDeclaration, lines, primitiveConstructors, quote, unwrapArrays } from "./syntax.mjs";

function decorate(field) {
  const { type, dimensions } = unwrapArrays(field.type);
  const constructor = type.name ?? primitiveConstructors[type.kind];
  const options = `name: ${quote(field.key)}, isRequired: true`;
  return dimensions > 0
    ? `@jsonArrayMember(() => ${constructor}, { ${options}, dimensions: ${dimensions} })`
    : `@jsonMember(() => ${constructor}, { ${options} })`;
}

export const typedJson = {
  name: "TypedJSON",
  work: "checks types, but accepts null anywhere; builds instances",
  isPlainOnly: true,
  buildsInstances: true,
  checksTypes: true,
  source: ({ root, classes }) => `
import "reflect-metadata";
import { TypedJSON, jsonArrayMember, jsonMember, jsonObject } from "typedjson";

${lines(classes, (shape) => `@jsonObject() ${classDeclaration(shape, decorate)}`)}

const serializer = new TypedJSON(${root.name}, {
  preserveNull: true,
  errorHandler: (error) => { throw error; },
});
export const decode = (json: unknown) => serializer.parse(json);
export const encode = (value: ${root.name}) => serializer.toPlainJson(value);
`,
};
