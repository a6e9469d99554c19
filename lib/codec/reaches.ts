import type { Codec } from "./codec.js";

/** `root`, and every codec that it can reach. */
export function* reachable(root: Codec): Generator<Codec> {
  const seen = new Set([root]);
  for (const codec of seen) {
    yield codec;
    for (const part of codec.parts?.() ?? []) seen.add(part);
  }
}

/** Whether `root`, or any codec that it can reach, passes the test. */
export function reaches(root: Codec, test: (codec: Codec) => boolean | undefined): boolean {
  for (const codec of reachable(root)) if (test(codec)) return true;
  return false;
}
