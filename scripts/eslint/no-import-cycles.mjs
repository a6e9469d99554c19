// An ESLint rule. Unlike eslint-plugin-import's no-cycle, it also follows imports of types.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import ts from "typescript";

function sourceOf(specifier, importer) {
  const file = resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"));
  return specifier.startsWith(".") && existsSync(file) ? file : undefined;
}

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
    imports.set(
      file,
      importedFiles.flatMap(({ fileName }) => sourceOf(fileName, file) ?? []),
    );
  }
  return imports.get(file);
}

/** The shortest chain of imports from one file to another, if there is one. */
function findChain(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export const noImportCycles = {
  meta: { messages: { cycle: "This import closes a cycle: {{chain}}." } },
  create(context) {
    // An editor lints a file again after it has changed.
    imports.delete(context.filename);
    const check = ({ source }) => {
      const imported = source && sourceOf(source.value, context.filename);
      const files = imported && findChain(imported, context.filename);
      if (!files) return;
      const chain = files.map((file) => basename(file)).join(" → ");
      context.report({ node: source, messageId: "cycle", data: { chain } });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
