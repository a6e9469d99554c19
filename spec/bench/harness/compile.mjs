// Generates each contender's TypeScript for each payload into build/, and compiles it with tsc.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inferModel } from "../payloads/model.mjs";

const tscPath = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const buildDirectory = fileURLToPath(new URL("../build", import.meta.url));

const compilerOptions = {
  target: "es2022",
  lib: ["es2022"],
  types: [],
  module: "commonjs",
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  // The emitted code is the same, and loading the peers' types would take most of the run.
  noCheck: true,
  noResolve: true,
};

/** The same contender, compiled with `useDefineForClassFields: false`. */
export const withoutDefinedFields = (contender) => ({
  ...contender,
  name: `${contender.name}, define off`,
  useDefineForClassFields: false,
});

const definesFields = (contender) => contender.useDefineForClassFields ?? true;

function compileProject(directory, files, useDefineForClassFields) {
  const config = join(directory, `tsconfig.define-${useDefineForClassFields ? "on" : "off"}.json`);
  const project = { compilerOptions: { ...compilerOptions, useDefineForClassFields }, files };
  writeFileSync(config, JSON.stringify(project, null, 2));
  execFileSync(process.execPath, [tscPath, "-p", config], { stdio: "inherit" });
}

/** Returns a function from a contender and a payload to the path of their CommonJS module. */
export function compileModules(suiteName, contenders, payloads) {
  const directory = join(buildDirectory, suiteName);
  const stem = (contender, payload) =>
    join(directory, `${payload.name}.${contender.name.replace(/\W+/g, "-")}`);

  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, "package.json"), '{ "type": "commonjs" }\n');

  const filesBySetting = new Map(contenders.map((contender) => [definesFields(contender), []]));
  for (const payload of payloads) {
    const model = inferModel(payload.json, payload.tag);
    for (const contender of contenders) {
      const file = `${stem(contender, payload)}.ts`;
      writeFileSync(file, contender.source(model));
      filesBySetting.get(definesFields(contender)).push(file);
    }
  }
  for (const [setting, files] of filesBySetting) compileProject(directory, files, setting);

  return (contender, payload) => `${stem(contender, payload)}.js`;
}
