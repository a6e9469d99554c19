// Prints how many bytes stay in use after each call on a huge document, while its result is held.
const { classOf, JsonMapper, t } = require("./library.js");

const SIZE = 8_000_000;
const LONG = "long enough for V8 to make a slice of it a view";
const DIGITS = "1234567890123456789012345.50";

const [mapper, walker] = [new JsonMapper(), new JsonMapper({ compile: false })];
const Blob = classOf({ text: String });
const Everything = classOf({
  plain: String,
  wide: String,
  escaped: String,
  decimal: t.decimal(),
  json: t.json(),
  raw: t.somethingLike(t.json()),
});
const Keeping = classOf({ plain: String }, { unknownKeys: "keep" });

const fields = `"plain":"${LONG}","wide":"é ${LONG}","escaped":"\\n${LONG}","decimal":${DIGITS},
  "json":{"${LONG}":"${LONG}"},"raw":{"${LONG}":["${LONG}",${DIGITS}]}`;
const padded = (size, tail = "") => `{${fields}${" ".repeat(size)},${fields}${tail}}`;
const blob = (size) => ({ text: "x".repeat(size) });
const issuesOf = (type, text) => mapper.tryParse(type, text).error.issues;

const CALLS = {
  "the control, a slice of the input": (size) => padded(size).slice(0, LONG.length),
  "parse of a string": (size) => mapper.parse(Everything, padded(size)),
  "parse of bytes": (size) => mapper.parse(Everything, Buffer.from(padded(size))),
  "parse on the reference path": (size) => walker.parse(Everything, padded(size)),
  "parse with kept keys": (size) => mapper.parse(Keeping, padded(size)),
  "the issues of bad text": (size) => issuesOf(Everything, padded(size, `,x${LONG}`)),
  "the issues of bad data": (size) => issuesOf([Blob], padded(size)),
  "the error of bad text": (size) => mapper.tryParse(Everything, padded(size, ",")).error,
  "the error of bad data": (size) => mapper.tryParse([Blob], padded(size)).error,
  "the error of a huge bad value": (size) => mapper.tryFromJSON([Number], [blob(size).text]).error,
  toBytes: (size) => mapper.toBytes(blob(size), Blob).length,
  stringify: (size) => mapper.stringify(blob(size), Blob).length,
  "a write that fails": (size) => {
    try {
      return mapper.toBytes([blob(size), {}], [Blob]);
    } catch (error) {
      return error;
    }
  },
};

function bytesInUse() {
  // The second collection waits for the buffers that the first has freed.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const held = [];
for (const [call, run] of Object.entries(CALLS)) {
  // Optimised code might skip a copy that the interpreter makes.
  for (let round = 0; round < 300; round++) run(0);
  const before = bytesInUse();
  held.push(run(SIZE));
  console.log(JSON.stringify({ call, share: (bytesInUse() - before) / SIZE }));
}
