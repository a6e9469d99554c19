// Installs the package as users do. That needs a registry, so it is not part of `npm test`.
const { equal } = require("node:assert/strict");
const { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { copySources, packTarball, run } = require("./staging.js");

function commitRepository(folder) {
  copySources(folder);
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  run(folder, "git", "init");
  run(folder, "git", "add", ".");
  run(folder, "git", ...identity, "commit", "--no-gpg-sign", "--message", "Sources");
  return `git+${pathToFileURL(folder)}`;
}

function installAndUse(source, project) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  copyFileSync(join(__dirname, "fixtures/installed.mjs"), join(project, "main.mjs"));
  equal(run(project, process.execPath, "main.mjs"), '{"berry_name":"oran"}\n'.repeat(2));
}

const scratch = mkdtempSync(join(tmpdir(), "classlike-install-"));
try {
  installAndUse(packTarball(join(scratch, "packed")), join(scratch, "from-tarball"));
  console.log("Installs from its tarball.");
  installAndUse(commitRepository(join(scratch, "repository")), join(scratch, "from-git"));
  console.log("Installs from a git URL.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
