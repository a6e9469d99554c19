import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";

/** The newest of a major, or a folder of spec/nestjs/versions. */
export type NestVersion = 11 | 12 | `${number}-${"lowest" | "newest"}`;
export type Format = "commonjs" | "module";

const ROOT = resolve(__dirname, "../../..");

// The library finds these and no others, so it is always tested without Swagger.
const PEERS = ["@nestjs/common", "@nestjs/core", "rxjs"];
const DEPENDENCIES = ["reflect-metadata", "tslib"];
const APPLICATION_PACKAGES = [
  ...PEERS,
  ...DEPENDENCIES,
  ...["microservices", "platform-express", "platform-fastify", "swagger"].map(
    (name) => `@nestjs/${name}`,
  ),
  ...["bson", "class-transformer", "class-validator", "qs"],
];
const APPLICATION_SOURCES = ["spec/nestjs/apps", "spec/nestjs/server", "docs/examples/pokedex"];

const compiled = new Map<string, string>();

/** Lays out the library and the applications in a folder, as Node would find them installed. */
export function stage(folder: string, version: NestVersion, format: Format): void {
  const [library, project] = [join(folder, "library"), join(folder, "project")];
  const exports = {
    ".": "./lib/index.js",
    "./nestjs": "./lib/nestjs/index.js",
    "./internals/*": "./lib/nestjs/internals/*",
  };

  write(join(library, "package.json"), JSON.stringify({ type: format, exports }));
  compileInto(library, "lib", format);
  for (const name of PEERS) link(library, name, locate(name, version));
  // Its own, since the oldest Nest needs an older reflect-metadata.
  for (const name of DEPENDENCIES) link(library, name, join(ROOT, "node_modules", name));

  write(join(project, "package.json"), JSON.stringify({ type: format }));
  for (const sources of APPLICATION_SOURCES) compileInto(project, sources, format);
  for (const name of APPLICATION_PACKAGES) link(project, name, locate(name, version));
  link(project, "classlike", library);
}

function compileInto(destination: string, sources: string, format: Format): void {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: format === "module" ? ts.ModuleKind.ES2022 : ts.ModuleKind.CommonJS,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  for (const name of readdirSync(join(ROOT, sources), { encoding: "utf8", recursive: true })) {
    if (!name.endsWith(".ts") || name.endsWith(".d.ts")) continue;
    const file = join(sources, name);
    const code =
      compiled.get(format + file) ??
      ts.transpileModule(readFileSync(join(ROOT, file), "utf8"), { compilerOptions }).outputText;
    compiled.set(format + file, code);
    write(join(destination, file.replace(/ts$/, "js")), code);
  }
}

function locate(name: string, version: NestVersion): string {
  const candidates = [...foldersOf(version), "."].map((it) => join(ROOT, it, "node_modules", name));
  const found = candidates.findIndex((path) => existsSync(path));
  // Without this, the tests of another Nest would quietly run on the root's.
  const isMissing =
    version !== 11 && name.startsWith("@nestjs/") && found === candidates.length - 1;
  if (isMissing) throw new Error(`Nest ${version} is not installed: see .ci/run.`);
  return candidates[found] as string;
}

function foldersOf(version: NestVersion): string[] {
  if (typeof version === "number") return version === 12 ? ["spec/nestjs/nest-12"] : [];
  return [`spec/nestjs/versions/${version}`, "spec/nestjs/versions"];
}

export function installedVersion(version: NestVersion): string {
  const manifest = readFileSync(join(locate("@nestjs/core", version), "package.json"), "utf8");
  return JSON.parse(manifest).version;
}

function link(folder: string, name: string, target: string): void {
  const path = join(folder, "node_modules", name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, "junction");
}

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
