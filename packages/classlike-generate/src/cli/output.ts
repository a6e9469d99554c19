import { mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { describeFailure, InputError } from "../input/error.js";

/** Replaces the file in one step, so that a failure leaves the old one. */
export async function writeWhole(path: string, code: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    const existing = await stat(target).catch(() => undefined);
    // A device or a pipe is written to, and not replaced.
    if (existing && !existing.isFile()) return await writeFile(target, code);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(temporary, code, { mode: existing?.mode });
    await rename(temporary, target);
  } catch (thrown) {
    await rm(temporary, { force: true }).catch(() => {});
    throw new InputError(`${path}: cannot write it: ${describeFailure(thrown)}`);
  }
}

export async function checkIsCurrent(path: string, code: string): Promise<void> {
  const advice = "run the same command without --check";
  const found = await readFile(path, "utf8").catch((thrown: unknown) => {
    throw new InputError(`${path} is out of date: ${describeFailure(thrown)}; ${advice}`);
  });
  // Git may have changed the line endings, which is no reason to fail a build.
  const [lines, wanted] = [found.split(/\r?\n/), code.split("\n")];
  const longer = lines.length > wanted.length ? lines : wanted;
  const differing = longer.findIndex((_, index) => lines[index] !== wanted[index]);
  if (differing >= 0)
    throw new InputError(`${path} is out of date from line ${differing + 1}; ${advice}`);
}

export async function checkIsNoInput(path: string, inputs: readonly string[]): Promise<void> {
  const [target, ...sources] = await Promise.all(
    [path, ...inputs].map((each) => realpath(each).catch(() => undefined)),
  );
  if (target !== undefined && sources.includes(target)) {
    throw new InputError(`${path} is an input, and --out would overwrite it`);
  }
}
