// Run as a process of its own: reads [{ path, json }] from standard input, and prints how many
// milliseconds the first `decode` and the first `encode` of each module took.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";

const require = createRequire(import.meta.url);
const cases = JSON.parse(await text(process.stdin));

// The clock is loaded lazily, which must not count against the first class.
performance.now();

const timings = cases.map(({ path, json }) => {
  const { decode, encode } = require(path);
  const start = performance.now();
  const decoded = decode(json);
  const middle = performance.now();
  const encoded = encode(decoded);
  const end = performance.now();
  assert.deepEqual(encoded, json);
  return { fromJSON: middle - start, toJSON: end - middle };
});
console.log(JSON.stringify(timings));
