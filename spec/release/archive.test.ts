import { readFileSync } from "node:fs";
import { join } from "node:path";
import { snapshot } from "../property/snapshot.js";
import { engines } from "../support/engines.js";
import { Archive, newArchive } from "./archive.js";

const bytes = readFileSync(join(__dirname, "archive.json"));
const text = bytes.toString().replaceAll("\r\n", "\n");

describe.each(engines)("a document of the first release, on the $name", ({ mapperWith }) => {
  test.each(["ignore", "keep"] as const)("reads back whole under %s", (unknownKeys) => {
    const mapper = mapperWith({ unknownKeys });
    for (const input of [text, bytes])
      expect(snapshot(mapper.parse(Archive, input))).toBe(snapshot(newArchive()));
  });

  test("is written as it was, but for the tags that variants now always get", () => {
    const mapper = mapperWith({});
    const expected = text
      .replace('"variantByOwnClass": {', '$&\n    "kind": "cat",')
      .replace('"omit": {', '$&\n    "kind": "dog",');
    expect(mapper.stringify(mapper.parse(Archive, text), Archive, { indent: 2 })).toBe(expected);
  });
});
