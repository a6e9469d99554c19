import { lines, quote } from "./syntax.mjs";

function schema(type) {
  const present =
    type.kind === "array" ? `S.array(${schema(type.item)})` : (type.name ?? `S.${type.kind}`);
  return type.nullable ? `S.nullable(${present})` : present;
}

const objectSchema = ({ name, fields }) => `const ${name} = S.schema({
${lines(fields, ({ key, type, literal }) => `  ${quote(key)}: ${literal ? quote(literal) : schema(type)},`)}
});`;

const unionSchema = ({ name, variants }) =>
  `const ${name} = S.union([${variants.map((each) => each.name)}]);`;

export const sury = {
  name: "sury",
  buildsInstances: false,
  checksTypes: true,
  source: ({ root, classes }) => `
import * as S from "sury";

${lines(classes, (shape) => (shape.variants ? unionSchema : objectSchema)(shape))}

export const decode = S.parseOrThrow(${root.name});
export const stringify = S.encodeOrThrow(${root.name}, S.jsonString);
`,
};
