import { lines, quote } from "./syntax.mjs";

function schema(type) {
  const present =
    type.kind === "array" ? `z.array(${schema(type.item)})` : (type.name ?? `z.${type.kind}()`);
  return type.nullable ? `z.nullable(${present})` : present;
}

const objectSchema = ({ name, fields }) => `const ${name} = z.object({
${lines(fields, ({ key, type, literal }) => `  ${quote(key)}: ${literal ? `z.literal(${quote(literal)})` : schema(type)},`)}
});`;

const unionSchema = ({ name, tag, variants }) =>
  `const ${name} = z.discriminatedUnion(${quote(tag)}, [${variants.map((each) => each.name)}]);`;

export const zod = {
  name: "zod, compiled",
  buildsInstances: false,
  checksTypes: true,
  source: ({ root, classes }) => `
import { z } from "zod";

${lines(classes, (shape) => (shape.variants ? unionSchema : objectSchema)(shape))}

// Without "strict", a schema that cannot be compiled would quietly be interpreted.
const compiled = z.compile(${root.name}, { strict: true });
export const decode = (json: unknown) => compiled.parse(json);
`,
};
