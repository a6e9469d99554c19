import { equal } from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { require as requireTypeScript } from "tsx/cjs/api";
import { tsx } from "../matrix/runtimes.js";
import { REPOSITORY } from "../support/project.js";

const { examplesIn, pastesOf, readManual } = requireTypeScript(
  "../../docs/page.ts",
  import.meta.url,
);

const OTHER_PACKAGE = /(?<=from ")(?!node:|classlike\b)(@[\w-]+\/)?[\w.-]+/g;

/** A folder with the program, the packages that it imports, and no tsconfig.json. */
function paste(project, code) {
  const folder = project.addFolder({ "example.ts": code });
  for (const name of new Set(code.match(OTHER_PACKAGE))) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(REPOSITORY, "node_modules", name), link, "junction");
  }
  return folder;
}

/** @type {import("../support/checks.js").Check[]} */
export const manualChecks = [...readManual()]
  .flatMap(([page, markdown]) => examplesIn(page, markdown))
  .flatMap(pastesOf)
  .map(({ page, line, blocks }) => ({
    name: `${page}:${line}, pasted into tsx`,
    async run(project) {
      const folder = paste(project, blocks.map(({ code }) => code).join("\n"));
      const printed = await tsx.run(folder, "example.ts");
      equal(printed, blocks.map(({ output = "" }) => output).join(""));
    },
  }));
