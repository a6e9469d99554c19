// Run as a process of its own: reads [{ source, input, output, plugin, useDefineForClassFields }]
// from standard input, and compiles each, with its contender's compiler plug-in if it has one.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";

const require = createRequire(import.meta.url);
const ts = require("typescript");

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  types: [],
  strict: true,
  skipLibCheck: true,
  esModuleInterop: true,
  experimentalDecorators: true,
};

function transpile({ source, input, output, useDefineForClassFields }) {
  const compilerOptions = { ...OPTIONS, emitDecoratorMetadata: true, useDefineForClassFields };
  writeFileSync(
    output,
    ts.transpileModule(source, { compilerOptions, fileName: input }).outputText,
  );
}

function failOn({ messageText }) {
  throw new Error(ts.flattenDiagnosticMessageText(messageText, "\n"));
}

const TRANSFORMERS = {
  typia: (program) =>
    require("typia/lib/transform").default(program, {}, { addDiagnostic: failOn }),
  deepkit: () => (context) => {
    const { ReflectionTransformer } = require("@deepkit/type-compiler");
    return new ReflectionTransformer(context).withReflection({ reflection: "default" });
  },
};

const units = JSON.parse(await text(process.stdin));
units.filter(({ plugin }) => !plugin).forEach(transpile);

for (const [plugin, transformerFor] of Object.entries(TRANSFORMERS)) {
  const files = units.filter((unit) => unit.plugin === plugin).map(({ input }) => input);
  if (files.length === 0) continue;
  const program = ts.createProgram(files, OPTIONS);
  program.emit(undefined, undefined, undefined, false, { before: [transformerFor(program)] });
}
