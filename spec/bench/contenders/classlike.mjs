import { fileURLToPath } from "node:url";
import { classDeclaration, lines, primitiveConstructors, quote } from "./syntax.mjs";

const libraryPath = fileURLToPath(new URL("library.cjs", import.meta.url));

function typeExpression(type) {
  const present =
    type.kind === "array"
      ? `[${typeExpression(type.item)}]`
      : (type.name ?? primitiveConstructors[type.kind]);
  return type.nullable ? `t.nullable(${present})` : present;
}

const decorate = ({ key, type }) => `@Prop(${quote(key)}, ${typeExpression(type)})`;

// A class with no field has nothing else to mark it as mapped.
const mappedClass = (shape) =>
  (shape.fields.length === 0 ? "@ObjectLike({}) " : "") + classDeclaration(shape, decorate);

const union = ({ name, tag, variants }) => `const ${name} = t.tagged({
${lines(variants, (variant) => `  ${quote(variant.value)}: ${variant.name},`)}
}, { tag: ${quote(tag)} });`;

const contender = (name, mapper) => ({
  name,
  buildsInstances: true,
  checksTypes: true,
  source: ({ root, classes }) => `
import { ObjectLike, Prop, t, ${mapper} } from ${quote(libraryPath)};

${lines(classes, (shape) => (shape.variants ? union : mappedClass)(shape))}

const mapper = ${mapper};
export const decode = (json: unknown) => mapper.fromJSON(${root.name}, json);
export const encode = (value: ${root.name}) => mapper.toJSON(value);
export const parse = (text: string | Uint8Array) => mapper.parse(${root.name}, text);
export const stringify = (value: ${root.name}) => mapper.stringify(value);
export const toBytes = (value: ${root.name}) => mapper.toBytes(value);
`,
});

export const classlike = contender("classlike", "compilingMapper");
export const classlikeWalker = contender("classlike, compile: false", "walkingMapper");
