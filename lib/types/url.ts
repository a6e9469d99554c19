import { defineType } from "../codec/scope.js";
import { builtInName } from "../json/value.js";

const EXPECTED = { text: "an absolute URL", params: { expected: "string", format: "uri" } };

export const url = defineType<URL>(() => ({
  name: "URL",
  describe: () => ({ type: "string", format: "uri" }),
  isKey: true,
  read(json, walk) {
    if (typeof json !== "string") return walk.mismatch(EXPECTED, json);
    try {
      return new URL(json);
    } catch {
      return walk.mismatch(EXPECTED, json, "invalid_format");
    }
  },
  write: (value, walk) =>
    builtInName(value) === "URL" ? (value as URL).href : walk.mismatch("a URL object", value),
}));
