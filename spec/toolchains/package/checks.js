import { deepEqual, ok } from "node:assert/strict";
import { join } from "node:path";
import { run, runScript } from "../support/commands.js";
import { checkedInPathOf, reportOf } from "./api-report.js";
import { bundleOf } from "./bundle.js";
import { consumers, typeCheckDeclarations } from "./declarations.js";
import { dependencies, entries } from "./entries.js";
import { undocumentedExportsOf } from "./jsdoc.js";
import { sizeChecks } from "./sizes.js";

const INTEGRATION = /^lib\/(nestjs|class-transformer)\//;

const linters = [
  {
    name: "publint",
    run: ({ root, tarball }) => runScript(root, "publint/src/cli.js", "--strict", tarball),
  },
  {
    name: "are-the-types-wrong",
    run: ({ root, tarball }) =>
      runScript(root, "@arethetypeswrong/cli/dist/index.js", "--no-definitely-typed", tarball),
  },
];

const loadsBothWays = ({ specifier, needsPeers }) => ({
  name: `${specifier}: import and require give the same names`,
  async run({ root, staged }) {
    const namesBy = async (format, load) => {
      const script = `console.log(Object.keys(${load}("${specifier}")).sort().join())`;
      const flags = [`--input-type=${format}`, "--eval", script];
      return (await run(needsPeers ? staged : root, process.execPath, ...flags)).split(",");
    };
    deepEqual(await namesBy("module", "await import"), await namesBy("commonjs", "require"));
  },
});

const matchesApiReport = (entry) => ({
  name: `${entry.specifier}: the API report is up to date`,
  async run(project) {
    const folder = project.addFolder({ now: reportOf(project, entry) });
    try {
      await run(folder, "git", "diff", "--no-index", checkedInPathOf(entry), join(folder, "now"));
    } catch (cause) {
      const advice = "If the change is meant, run: npm --prefix spec/toolchains run update-api";
      throw new Error(`${cause.message}\n${advice}`, { cause });
    }
  },
});

const isDocumented = (entry) => ({
  name: `${entry.specifier}: every export has JSDoc`,
  async run(project) {
    const names = undocumentedExportsOf(project, entry);
    ok(names.length === 0, `No JSDoc on ${names.join(", ")}.`);
  },
});

const readsDeclarations = (consumer) => ({
  name: `declarations under tsc ${consumer.version}: ${consumer.name}`,
  run: (project) => typeCheckDeclarations(project, consumer),
});

const bundle = [
  {
    name: "the browser bundle holds no Nest, Node or class-transformer code",
    async run(project) {
      const { files } = await bundleOf(project, "classlike");
      const belongs = (name) =>
        name.startsWith("lib/") ? !INTEGRATION.test(name) : dependencies.includes(name);
      const strangers = files.map(({ name }) => name).filter((name) => !belongs(name));
      ok(strangers.length === 0, `It holds ${strangers.join(", ")}.`);
    },
  },
];

export const packageChecks = [
  ...linters,
  ...[loadsBothWays, matchesApiReport, isDocumented].flatMap((check) => entries.map(check)),
  ...consumers.map(readsDeclarations),
  ...bundle,
  ...sizeChecks,
].map((check) => ({ ...check, name: `package, ${check.name}` }));
