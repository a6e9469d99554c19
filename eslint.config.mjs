import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { noImportCycles } from "./scripts/eslint/no-import-cycles.mjs";

// Each folder of lib/ may import only those before it. The entry points come last, side by side.
const LAYERS = [
  "json",
  "errors",
  "model",
  "codec",
  "types",
  "decorators",
  "linker",
  "walker",
  "patch",
  "compiler",
  "schema",
  "text",
  "mapper",
];
const ENTRY_POINTS = ["lite", "enc", "nestjs", "class-transformer"];

const oneWayImports = [...LAYERS, ...ENTRY_POINTS].map((folder, index) => {
  const later = [...LAYERS.slice(index + 1), ...ENTRY_POINTS].filter((each) => each !== folder);
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join("|")})/`, message: "Imports point one way." },
    ...(LAYERS.includes(folder)
      ? [{ regex: "^(\\.\\./)+index\\.js$", message: "Import the file itself." }]
      : []),
  ];
  return {
    files: [`lib/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
});

const SOURCE = ["lib/**/*.ts", "packages/classlike-generate/src/**/*.ts"];

export default defineConfig(
  { ignores: ["**/dist", "**/build", "coverage"] },
  js.configs.recommended,
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,mts,cts}"], extends: [tseslint.configs.recommended] },
  {
    files: SOURCE,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: SOURCE,
    plugins: { local: { rules: { "no-import-cycles": noImportCycles } } },
    rules: { "local/no-import-cycles": "error" },
  },
  {
    // A handler's parameters are there for their decorators.
    files: ["spec/nestjs/**/*.ts"],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  oneWayImports,
);
