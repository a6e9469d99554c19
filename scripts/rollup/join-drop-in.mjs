import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { rollup } from "rollup";

export const DROP_IN = "class-transformer/index";

/**
 * The drop-in stands alone, since it takes its mapper and errors from whichever entry point the
 * program has loaded. As with class-transformer, Node has one copy for `import` and `require`.
 */
export async function joinDropIn() {
  const bundle = await rollup({
    input: `dist/esm/${DROP_IN}.js`,
    treeshake: { moduleSideEffects: false },
  });
  const { output } = await bundle.write({
    file: `dist/cjs/${DROP_IN}.js`,
    format: "cjs",
    esModule: true,
    generatedCode: "es2015",
    // The small stand-in for it is meant for browsers.
    intro: "require('reflect-metadata/lite');",
  });

  const facade = `dist/node/${DROP_IN}.js`;
  const names = output[0].exports.join(", ");
  mkdirSync(dirname(facade), { recursive: true });
  writeFileSync(facade, `export { ${names} } from "../../cjs/${DROP_IN}.js";\n`);
}
