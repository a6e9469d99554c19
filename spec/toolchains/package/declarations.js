import { TYPESCRIPT_VERSIONS } from "../matrix/compilers.js";
import { runScript, tool } from "../support/commands.js";
import { entries } from "./entries.js";

// The declarations name URL, ReadableStream and AbortSignal, which either of these must provide.
const NODE = { lib: ["es2022"], types: ["node"], typeRoots: [tool("@types")] };
const BROWSER = { lib: ["es2022", "dom"], types: [] };

/** The kinds of project that read the declarations. */
export const consumers = [
  ...TYPESCRIPT_VERSIONS.flatMap((version) => [
    { version, name: "nodenext, Node's types", options: { ...NODE, module: "nodenext" } },
    { version, name: "bundler, DOM types", options: { ...BROWSER, module: "preserve" } },
  ]),
  // It ignores `exports`. Later versions have deprecated and dropped it.
  { version: "5.9", name: "node10, DOM types", options: { ...BROWSER, module: "commonjs" } },
];

/** With `skipLibCheck` off, and the strictest options that bear on a library's declarations. */
export function typeCheckDeclarations(project, { version, options }) {
  const imports = entries
    .filter(({ needsPeers }) => !needsPeers)
    .map(({ specifier }, index) => `export * as entry${index} from "${specifier}";\n`)
    .join("");
  const compilerOptions = {
    target: "es2022",
    strict: true,
    exactOptionalPropertyTypes: true,
    skipDefaultLibCheck: true,
    noEmit: true,
    ...options,
  };
  const folder = project.addFolder({
    "imports.mts": imports,
    "requires.cts": imports,
    "tsconfig.json": { compilerOptions },
  });
  return runScript(folder, `typescript-${version}/bin/tsc`);
}
