import { join, resolve } from "node:path";
import ts from "typescript";
import { type Example, repositoryRoot } from "./page.js";

export interface Compiled {
  readonly typeErrors: string[];
  /** CommonJS that calls `enterBlock(index)` before each block, and may `await`. */
  readonly script: string;
}

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts", "lib.dom.asynciterable.d.ts"],
  types: ["node"],
  strict: true,
  skipLibCheck: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  paths: {
    classlike: [join(repositoryRoot, "lib/index.ts")],
    "classlike/*": [join(repositoryRoot, "lib/*/index.ts")],
  },
};

// A script runs inside an async function, so `await`, `for await` and `await using` are fine.
const TOP_LEVEL_AWAIT_ERRORS = new Set([1378, 1432, 2854]);

// Awaited, so that what it prints or throws belongs to its block.
const CALL_OF_MAIN = /^main\(\);$/m;

/** One program for all examples, since loading the library's types is most of the cost. */
export function compilerFor(examples: readonly Example[]): (example: Example) => Compiled {
  const sources = new Map(examples.map((example) => [fileNameOf(example), sourceOf(example)]));
  const host = ts.createCompilerHost(OPTIONS);
  host.getCurrentDirectory = () => repositoryRoot;
  host.readFile = (name) => sources.get(resolve(name)) ?? ts.sys.readFile(name);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram([...sources.keys()], OPTIONS, host);

  return (example) => {
    const file = program.getSourceFile(fileNameOf(example)) as ts.SourceFile;
    const typeErrors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]
      .filter(({ code }) => !TOP_LEVEL_AWAIT_ERRORS.has(code))
      .map(({ start = 0, messageText }) => {
        const line = file.getLineAndCharacterOfPosition(start).line + 1;
        return `${example.page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
      });
    let script = "";
    program.emit(file, (_, text) => (script = text));
    return { typeErrors, script };
  };
}

/** As tsx does with no tsconfig.json: standard decorators, no emitted types, and CommonJS. */
export function compileWithDefaults(example: Example): Compiled {
  const compilerOptions = { target: OPTIONS.target, module: OPTIONS.module };
  const { outputText } = ts.transpileModule(sourceOf(example), { compilerOptions });
  const typeErrors = example.blocks
    .filter(({ code }) => awaitsAtTopLevel(ts.createSourceFile("", code, ts.ScriptTarget.Latest)))
    .map(({ line }) => `${example.page}:${line}: CommonJS has no top-level await; use main()`);
  return { typeErrors, script: outputText };
}

function awaitsAtTopLevel(node: ts.Node): boolean {
  if (ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword) return true;
  return !ts.isFunctionLike(node) && (ts.forEachChild(node, awaitsAtTopLevel) ?? false);
}

function fileNameOf({ page, line }: Example): string {
  return join(repositoryRoot, `${page}.${line}.ts`);
}

/** Each line of code stays on its line of the page, so positions need no translating. */
function sourceOf({ blocks }: Example): string {
  const lines: string[] = [];
  for (const [index, { line, code }] of blocks.entries()) {
    lines.length = line - 1;
    lines.push(`enterBlock(${index});`, ...code.replace(CALL_OF_MAIN, "await $&").split("\n"));
  }
  return `${lines.join("\n")}\ndeclare function enterBlock(index: number): void;`;
}
