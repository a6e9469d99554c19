import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { require as requireTypeScript } from "tsx/cjs/api";
import { REPOSITORY } from "../support/project.js";

const { examplesIn } = requireTypeScript("../../docs/page.ts", import.meta.url);

const FOLDER = join(import.meta.dirname, "../programs");
const read = (name) => readFileSync(join(FOLDER, name), "utf8");

const readme = readFileSync(join(REPOSITORY, "README.md"), "utf8");
const [{ code, output }] = examplesIn("README.md", readme)[0].blocks;
if (output === undefined) throw new Error("No text block follows the README's first example.");

/** The TypeScript that each toolchain is given, by file name. */
export const sources = {
  "readme.ts": code,
  ...Object.fromEntries(
    readdirSync(FOLDER, { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => [name, read(name)]),
  ),
};

/** Each is run from the file of its name, and must print what `expected` gives. */
export const programs = [
  { name: "settings", expected: ({ decorators, fields }) => `${decorators} ${fields}\n` },
  { name: "readme", expected: () => output },
  {
    name: "reflected",
    expected: ({ metadata }) => read(metadata ? "reflected.txt" : "reflected-refused.txt"),
  },
  { name: "circular", expected: () => read("circular.txt") },
  { name: "compiled", expected: () => read("tour.txt") },
  { name: "interpreted", expected: () => read("tour.txt") },
];
