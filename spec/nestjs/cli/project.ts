import { spawn } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packTarball, run, unpackTarball } from "../../package/staging.js";

const PACKAGES = join(__dirname, "node_modules");
const SCRATCH = join(tmpdir(), `classlike-nest-cli-${process.pid}`);
const PROJECT = join(SCRATCH, "app");

export const tool = (name: string, ...args: string[]): string =>
  run(PROJECT, join(PACKAGES, ".bin", name), ...args);

export function write(file: string, text: string): void {
  writeFileSync(join(PROJECT, file), text);
}

export function edit(file: string, change: (text: string) => string): void {
  const text = readFileSync(join(PROJECT, file), "utf8");
  if (change(text) === text) throw new Error(`${file} is not as the Nest CLI used to write it.`);
  write(file, change(text));
}

function editJson(file: string, key: string, additions: object): void {
  edit(file, (text) => {
    const json = JSON.parse(text);
    return JSON.stringify({ ...json, [key]: { ...json[key], ...additions } });
  });
}

/** `nest new` and `nest g resource users`, with Swagger's plugin on and the packed library. */
export function generate(): void {
  remove();
  mkdirSync(SCRATCH);
  const options = ["--skip-install", "--skip-git", "--strict", "--package-manager", "npm"];
  run(SCRATCH, join(PACKAGES, ".bin/nest"), "new", "app", ...options);
  mkdirSync(join(PROJECT, "node_modules"));
  for (const name of readdirSync(PACKAGES)) {
    symlinkSync(join(PACKAGES, name), join(PROJECT, "node_modules", name));
  }
  // With these listed, the next command installs nothing.
  editJson("package.json", "dependencies", { "@nestjs/swagger": "*", "@nestjs/mapped-types": "*" });
  tool("nest", "generate", "resource", "users", "--no-spec");

  const plugins = [{ name: "@nestjs/swagger", options: { introspectComments: true } }];
  editJson("nest-cli.json", "compilerOptions", { plugins });
  // Each builder starts afresh, and types keep the names by which the project imports them.
  editJson("tsconfig.json", "compilerOptions", { incremental: false, preserveSymlinks: true });
  rmSync(join(PROJECT, "src/app.controller.spec.ts"));
  unpackTarball(packTarball(join(SCRATCH, "packed")), PROJECT, "classlike");
}

/** Copies the files of moved/ over the project's. */
export function copyMoved(): void {
  cpSync(join(__dirname, "moved"), PROJECT, { recursive: true });
  edit("tsconfig.build.json", (text) => text.replace('"test"', '"test", "client"'));
}

export function remove(): void {
  rmSync(SCRATCH, { recursive: true, force: true });
}

/** Runs what was built last. Rejects with all that it printed, unless that is just its address. */
export function start(): Promise<{ port: number; stop: () => void }> {
  const server = spawn(process.execPath, ["dist/main.js"], { cwd: PROJECT });
  let printed = "";
  return new Promise((resolve, reject) => {
    server.on("close", () => reject(new Error(printed)));
    server.stderr.on("data", (chunk) => (printed += chunk));
    server.stdout.on("data", (chunk) => {
      printed += chunk;
      const port = /^http:\/\/127\.0\.0\.1:(\d+)\n$/.exec(printed)?.[1];
      if (port) resolve({ port: Number(port), stop: () => server.kill() });
      else if (printed.includes("http://")) server.kill();
    });
  });
}
