// Run by Vitest, in a project that has the drop-in under the name class-transformer.
/* global afterEach, expect, test, vi */
import { createRequire } from "node:module";
import byDefault, * as namespace from "class-transformer";
import { plainToInstance } from "class-transformer";

afterEach(() => vi.restoreAllMocks());

test.each([
  ["the default import", byDefault],
  ["the namespace", namespace],
])("a spy on %s is seen by every importer", (_, library) => {
  vi.spyOn(library, "plainToInstance").mockReturnValue("spied");
  expect(plainToInstance(Object, {})).toBe("spied");
  expect(createRequire(import.meta.url)("class-transformer").plainToInstance()).toBe("spied");
});
