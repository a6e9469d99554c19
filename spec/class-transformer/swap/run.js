// Installs classlike-transformer under the name class-transformer, beside real Nest, and runs an
// application on it. That needs a registry, so it is not part of `npm test`.
const { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { packTarball, run } = require("../../package/staging.js");
const { checkManagers } = require("./managers.js");

const ROOT = join(__dirname, "../../..");
const NEST_VERSIONS = [
  { nest: "11", mappedTypes: "2", format: "commonjs" },
  { nest: "12", mappedTypes: "12", format: "module" },
];

function packAlias(folder) {
  const source = join(ROOT, "packages/classlike-transformer");
  const name = run(source, "npm", "pack", "--silent", "--pack-destination", folder);
  return join(folder, name.trim());
}

function install(project, { nest, mappedTypes, format }, tarballs) {
  const dependencies = {
    "@nestjs/common": nest,
    "@nestjs/core": nest,
    "@nestjs/platform-express": nest,
    "@nestjs/mapped-types": mappedTypes,
    "@types/node": "20",
    "class-validator": "0.15",
    "reflect-metadata": "0.2",
    rxjs: "7",
    classlike: `file:${tarballs.library}`,
    "class-transformer": `file:${tarballs.alias}`,
  };
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), JSON.stringify({ type: format, dependencies }));
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund");
}

/** With type checks, so that the package's declarations are put to use too. */
function compile(project) {
  const files = ["application.ts", "checks.ts", "inner-files.ts"];
  for (const file of files) copyFileSync(join(__dirname, file), join(project, file));
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    strict: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  run(project, process.execPath, require.resolve("typescript/bin/tsc"));
}

function checkImports(project) {
  const program = `
    import { equal } from "node:assert/strict";
    import { createRequire } from "node:module";
    import library, { plainToInstance } from "class-transformer";
    equal(library, createRequire(import.meta.url)("class-transformer"));
    equal(library.plainToInstance, plainToInstance);`;
  run(project, process.execPath, "--input-type=module", "--eval", program);

  copyFileSync(join(__dirname, "spying.spec.mjs"), join(project, "spying.spec.mjs"));
  const vitest = join(__dirname, "node_modules/vitest/vitest.mjs");
  run(project, process.execPath, vitest, "run", "--globals");

  // This resolution reads no `exports`.
  const tsc = [require.resolve("typescript/bin/tsc"), "--noEmit", "--ignoreDeprecations", "6.0"];
  run(project, process.execPath, ...tsc, "--module", "commonjs", "--moduleResolution", "node10");
  console.log("The default import, Vitest's spies and node10 resolution work.\n");
}

const scratch = mkdtempSync(join(tmpdir(), "classlike-swap-"));
try {
  const tarballs = { library: packTarball(join(scratch, "packed")), alias: packAlias(scratch) };
  for (const version of NEST_VERSIONS) {
    const project = join(scratch, `nest-${version.nest}`);
    install(project, version, tarballs);
    compile(project);
    console.log(`Nest ${version.nest}, as ${version.format}:`);
    console.log(run(project, process.execPath, "checks.js").trimEnd());
    console.log(run(project, process.execPath, "inner-files.js"));
  }
  checkImports(join(scratch, "nest-11"));
  console.log("Package managers:");
  checkManagers(scratch, tarballs);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
