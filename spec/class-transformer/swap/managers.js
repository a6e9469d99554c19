// Follows docs/migration.md with each package manager, in a project one of whose dependencies asks
// for a class-transformer of its own.
const { equal, match, throws } = require("node:assert/strict");
const { copyFileSync, mkdirSync, readFileSync, writeFileSync } = require("node:fs");
const { basename, join } = require("node:path");
const { run } = require("../../package/staging.js");

const MANUAL = readFileSync(join(__dirname, "../../../docs/migration.md"), "utf8");
const CHECK = "classlike-transformer-check";

/** The first code block after these words. */
function blockAfter(words) {
  return /```\w+\n([^]*?)```/.exec(MANUAL.slice(MANUAL.indexOf(words)))[1];
}

const script = (path) => [process.execPath, join(__dirname, "node_modules", path)];
const pnpm = script("pnpm/bin/pnpm.mjs");
const yarn1 = script("yarn/bin/yarn.js");
const yarn4 = script("@yarnpkg/cli-dist/bin/yarn.js");

/** Yarn 4 does not read npm's settings. */
function yarn4Files(nodeLinker) {
  const settings = {
    nodeLinker,
    npmRegistryServer: run(__dirname, "npm", "config", "get", "registry").trim(),
    enableImmutableInstalls: false,
    enableTelemetry: false,
  };
  return { ".yarnrc.yml": JSON.stringify(settings), "yarn.lock": "" };
}

const MANAGERS = [
  {
    name: "npm",
    overrides: "For npm",
    install: ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"],
    beforeOverriding: ["npm", "uninstall", "--no-audit", "presenter"],
    exec: ["npx", "--no"],
    node: [process.execPath],
  },
  {
    name: "pnpm",
    overrides: "For pnpm",
    overridesFile: "pnpm-workspace.yaml",
    install: [...pnpm, "install", "--no-frozen-lockfile"],
    exec: [...pnpm, "exec"],
    node: [process.execPath],
  },
  {
    name: "Yarn 1",
    overrides: "For Yarn",
    // Its cache knows a tarball by name and version, so it would keep an earlier build.
    install: [...yarn1, "install", "--cache-folder", ".cache"],
    exec: [...yarn1, "--silent"],
    node: [process.execPath],
  },
  ...["node-modules", "pnp"].map((linker) => ({
    name: `Yarn 4, ${linker}`,
    overrides: "For Yarn",
    files: () => yarn4Files(linker),
    install: [...yarn4, "install"],
    exec: yarn4,
    node: [...yarn4, "node"],
  })),
];

const APPLICATION = `
const { Exclude } = require("class-transformer");
class User { name = "ash"; password = "hunter2"; }
Exclude()(User.prototype, "password");
console.log(JSON.stringify(require("presenter").present(new User())));
`;

function packPresenter(folder) {
  const manifest = { name: "presenter", version: "1.0.0" };
  const dependencies = { "class-transformer": "0.4.0" };
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ ...manifest, dependencies }));
  writeFileSync(
    join(folder, "index.js"),
    'exports.present = require("class-transformer").classToPlain;',
  );
  return join(folder, run(folder, "npm", "pack", "--silent").trim());
}

function install(project, manager, overrides) {
  const { dependencies } = JSON.parse(blockAfter("name them in its package.json"));
  const manifest = {
    private: true,
    dependencies: { ...dependencies, presenter: "file:vendor/presenter-1.0.0.tgz" },
    ...(!manager.overridesFile && JSON.parse(overrides)),
  };
  writeFileSync(join(project, "package.json"), JSON.stringify(manifest));
  if (manager.overridesFile) writeFileSync(join(project, manager.overridesFile), overrides);
  run(project, ...manager.install);
}

function checkManager(project, manager, tarballs) {
  mkdirSync(join(project, "vendor"), { recursive: true });
  for (const file of tarballs) copyFileSync(file, join(project, "vendor", basename(file)));
  const files = { "main.js": APPLICATION, ...manager.files?.() };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  const present = () => run(project, ...manager.node, "main.js");
  const check = () => run(project, ...manager.exec, CHECK);
  const overrides = blockAfter(manager.overrides);

  install(project, manager, overrides.replace(/.*class-transformer"?:.*\n/, ""));
  match(present(), /hunter2/);
  throws(check, /presenter loads the real class-transformer/);

  if (manager.beforeOverriding) run(project, ...manager.beforeOverriding);
  install(project, manager, overrides);
  equal(present(), '{"name":"ash"}\n');
  match(check(), /gets the drop-in/);
}

function checkManagers(scratch, { library, alias }) {
  const tarballs = [library, alias, packPresenter(join(scratch, "presenter"))];
  for (const [index, manager] of MANAGERS.entries()) {
    checkManager(join(scratch, `manager-${index}`), manager, tarballs);
    console.log(`  ok  ${manager.name}`);
  }
}

module.exports = { checkManagers };
