const { execFileSync } = require("node:child_process");
const { cpSync, mkdirSync, readdirSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");

const ROOT = join(__dirname, "../..");
const SOURCES = [
  "lib",
  "docs",
  "README.md",
  "CONTRIBUTING.md",
  "LICENSE",
  "scripts",
  "package.json",
  "package-lock.json",
  "spec/nestjs/nest-12/package.json",
  "tsconfig.json",
  ".gitignore",
];

/** Returns what the command printed, and throws with all its output if it fails. */
function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

function copySources(folder) {
  for (const name of SOURCES) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
}

/** Builds a copy, so that the checkout's dist/ is neither trusted nor touched. */
function packTarball(folder) {
  copySources(folder);
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  run(folder, "npm", "pack");
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

/** Installs the tarball without a registry, and with nothing but its declared dependencies. */
function unpackTarball(tarball, project, name) {
  const folder = join(project, "node_modules", name);
  mkdirSync(folder, { recursive: true });
  run(folder, "tar", "--extract", "--gzip", "--strip-components=1", "--file", tarball);
  for (const dependency of Object.keys(require(join(folder, "package.json")).dependencies)) {
    const path = join("node_modules", dependency);
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
}

module.exports = { copySources, packTarball, run, unpackTarball };
