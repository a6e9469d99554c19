import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const repositoryRoot = resolve(__dirname, "../..");

/** A folder of public test data, which lies beside the repository and may be missing. */
export function sharedData(folder: string) {
  const location = `../shared/data/${folder}`;
  const directory = resolve(repositoryRoot, location);
  const isPresent = existsSync(directory);
  const pathOf = (file: string) => join(directory, file);

  return {
    jsonFiles: isPresent ? readdirSync(directory).filter((file) => file.endsWith(".json")) : [],
    pathOf,
    read: (file: string) => readFileSync(pathOf(file)),

    /** Without the folder, one skipped test that says what it needs stands in for `defineTests`. */
    describe(title: string, defineTests: () => void): void {
      // Not `describe.skip`: it still runs its body, where `test.each` refuses an empty list.
      if (isPresent) describe(title, defineTests);
      else test.skip(`${title} (needs ${location})`, () => {});
    },
  };
}
