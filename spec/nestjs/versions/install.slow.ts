import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../package/staging.js";

const manifestIn = (folder: string) =>
  JSON.parse(readFileSync(join(__dirname, folder, "package.json"), "utf8"));

/** What npm says to installing the library's manifest beside these packages. */
function install(dependencies: object): string {
  const project = mkdtempSync(join(tmpdir(), "classlike-peers-"));
  try {
    mkdirSync(join(project, "library"));
    const library = { ...manifestIn("../../.."), scripts: {} };
    writeFileSync(join(project, "library/package.json"), JSON.stringify(library));
    writeFileSync(join(project, "package.json"), JSON.stringify({ dependencies }));
    const options = ["--dry-run", "--install-links", "--prefer-offline", "--no-audit"];
    return run(project, "npm", "install", "./library", ...options);
  } finally {
    rmSync(project, { recursive: true });
  }
}

test.each(["10-lowest", "10-newest"])("npm installs the library beside Nest %s", (folder) => {
  expect(install(manifestIn(folder).dependencies)).toContain("classlike");
});
