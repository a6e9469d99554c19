import { defineType } from "../codec/scope.js";
import { fromBase64, toBase64 } from "../json/base64.js";
import { builtInName } from "../json/value.js";

const EXPECTED = { text: "a base64 string", params: { expected: "string", format: "base64" } };
const PATTERN = "^(?:[\\w+/-]{4})*(?:[\\w+/-]{2}(?:==)?|[\\w+/-]{3}=?)?$";

export const bytes = defineType<Uint8Array>(() => ({
  name: "Uint8Array",
  describe: () => ({ type: "string", contentEncoding: "base64", pattern: PATTERN }),
  read(json, walk) {
    if (typeof json !== "string") return walk.mismatch(EXPECTED, json);
    return fromBase64(json) ?? walk.mismatch(EXPECTED, json, "invalid_format");
  },
  write: (value, walk) =>
    builtInName(value) === "Uint8Array"
      ? toBase64(value as Uint8Array)
      : walk.mismatch("a Uint8Array", value),
}));
