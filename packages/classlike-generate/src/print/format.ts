import { format, type Options } from "prettier";
import { entryOf } from "../collections.js";
import { LINE_WIDTH } from "./text.js";

// Fixed, and not read from the user's configuration, so that every machine writes the same file.
const OPTIONS: Options = { parser: "babel-ts", printWidth: LINE_WIDTH };

const formatted = new Map<string, Promise<string>>();

export function fits(code: string): boolean {
  return code.split("\n").every((line) => line.length <= LINE_WIDTH);
}

/**
 * Code that fits its lines is already as Prettier would have it. Sending only the rest through it,
 * piece by piece, is what keeps a module of 100,000 lines to seconds.
 */
export async function formatStatement(code: string): Promise<string> {
  return fits(code)
    ? code
    : (await entryOf(formatted, code, () => format(code, OPTIONS))).trimEnd();
}

/** @param code Indented, as it stands in its class. */
export async function formatMember(code: string): Promise<string> {
  // Only a subclass may have an `override`.
  const lines = (await formatStatement(`class C extends B {\n${code}\n}`)).split("\n");
  return lines.slice(1, -1).join("\n");
}
