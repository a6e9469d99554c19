import { lines, quote } from "./syntax.mjs";

function schema(type) {
  const present =
    type.kind === "array" ? `z.array(${schema(type.item)})` : (type.name ?? `z.${type.kind}()`);
  return type.nullable ? `z.nullable(${present})` : present;
}

const objectSchema = ({ name, fields }) => `const ${name} = z.object({
${lines(fields, ({ key, type }) => `  ${quote(key)}: ${schema(type)},`)}
});`;

export const zod = {
  name: "zod, compiled",
  buildsInstances: false,
  checksTypes: true,
  source: ({ root, classes }) => `
import { z } from "zod";

${lines(classes, objectSchema)}

// Without "strict", a schema that cannot be compiled would quietly be interpreted.
const compiled = z.compile(${root.name}, { strict: true });
export const decode = (json: unknown) => compiled.parse(json);
`,
};
