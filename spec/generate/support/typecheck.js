import { createRequire } from "node:module";
import { resolve } from "node:path";
import { repositoryRoot } from "./data.js";

export const ts = createRequire(import.meta.url)("typescript");

const STRICTEST = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2022.d.ts"],
  types: [],
  paths: { classlike: [resolve(repositoryRoot, "dist/cjs/index.d.ts")] },
  noEmit: true,
  skipLibCheck: true,
  strict: true,
  erasableSyntaxOnly: true,
  exactOptionalPropertyTypes: true,
  isolatedModules: true,
  noImplicitOverride: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
};

export const LEGACY = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** The compiler's errors in these modules, which are given by name. */
export function typeErrors(modules, options = {}) {
  const files = new Map(
    Object.entries(modules).map(([name, code]) => [
      resolve(`${name.replace(/\W/g, "-")}.ts`),
      code,
    ]),
  );
  const host = ts.createCompilerHost(STRICTEST);
  host.readFile = (name) => files.get(resolve(name)) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...files.keys()], { ...STRICTEST, ...options }, host);
  return ts.getPreEmitDiagnostics(program).map((each) => ts.formatDiagnostic(each, host));
}
