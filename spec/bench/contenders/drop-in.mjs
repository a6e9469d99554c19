import { fileURLToPath } from "node:url";
import { classTransformer } from "./class-transformer.mjs";
import { quote } from "./syntax.mjs";

const entryPoint = fileURLToPath(
  new URL("../../../dist/cjs/class-transformer/index.js", import.meta.url),
);

/** The same classes and calls, with nothing changed but the import. */
export const dropInFor = (contender) => ({
  ...contender,
  name: contender.name.replace(classTransformer.name, "drop-in"),
  source: (model) =>
    replaceOnce(contender.source(model), 'from "class-transformer"', `from ${quote(entryPoint)}`),
});

/** With no options, as Nest's pipe and interceptor call it: every key of the input is looked at. */
export const classTransformerByDefault = {
  ...classTransformer,
  name: `${classTransformer.name}, no options`,
  source: (model) =>
    replaceOnce(classTransformer.source(model), "{ excludeExtraneousValues: true }", "undefined"),
};

function replaceOnce(source, before, after) {
  if (!source.includes(before)) throw new Error(`The generated source has no ${before}.`);
  return source.replace(before, () => after);
}
