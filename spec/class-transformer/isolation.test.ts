import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

/** Every file that an entry point imports, directly or not. */
function filesOf(entryPoint: string): string[] {
  const files = new Set([join(__dirname, "../../lib", entryPoint)]);
  for (const file of files) {
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles)
      if (fileName.startsWith(".")) files.add(join(dirname(file), fileName.replace(/js$/, "ts")));
  }
  return [...files];
}

test("importing classlike loads none of the drop-in", () => {
  const isOfDropIn = (file: string) => file.includes(join("lib", "class-transformer"));
  expect(filesOf("class-transformer/index.ts").filter(isOfDropIn).length).toBeGreaterThan(10);
  expect(filesOf("index.ts").length).toBeGreaterThan(10);
  expect(filesOf("index.ts").filter(isOfDropIn)).toEqual([]);
});
