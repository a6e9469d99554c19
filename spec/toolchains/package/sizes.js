import { doesNotMatch, equal, ok } from "node:assert/strict";
import { run } from "../support/commands.js";
import { BUNDLERS, bundleProgram, OUTPUT, PROGRAMS } from "./programs.js";

/** Gzipped bytes. Each is a little above the present size, so that growth is a decision. */
const BUDGETS = {
  main: { esbuild: 96_000, Vite: 76_000 },
  lite: { esbuild: 31_000, Vite: 30_000 },
  "lite, t.int from lite/t": { esbuild: 32_000, Vite: 31_000 },
  "lite, t.int from { t }": { esbuild: 50_500, Vite: 31_000 },
  "drop-in": { esbuild: 8_000, Vite: 8_000 },
  "drop-in, @Prop from main": { esbuild: 51_500, Vite: 48_500 },
  "drop-in, @Prop from lite": { esbuild: 36_000, Vite: 35_000 },
};

const fitsAndRuns = (program, bundler) => ({
  name: `${program}: under ${bundler} it runs, and keeps to its size`,
  async run(project) {
    const { code, gzipped } = await bundleProgram(project, program, bundler);
    const folder = project.addFolder({ "bundle.mjs": code });
    equal(await run(folder, process.execPath, "bundle.mjs"), OUTPUT);
    if (program.startsWith("lite")) doesNotMatch(code, /\b(Function|eval)\(/);
    const budget = BUDGETS[program][bundler];
    ok(gzipped <= budget, `It is ${gzipped} bytes gzipped, and may be ${budget}.`);
  },
});

export const sizeChecks = Object.keys(PROGRAMS).flatMap((program) =>
  Object.keys(BUNDLERS).map((bundler) => fitsAndRuns(program, bundler)),
);
