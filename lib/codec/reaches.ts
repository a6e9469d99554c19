import type { Codec } from "./codec.js";

/** Whether `root`, or any codec that it can reach, passes the test. */
export function reaches(root: Codec, test: (codec: Codec) => boolean | undefined): boolean {
  const seen = new Set([root]);
  for (const codec of seen) {
    if (test(codec)) return true;
    for (const part of codec.parts?.() ?? []) seen.add(part);
  }
  return false;
}
