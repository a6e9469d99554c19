// A row is one way to do a call. Given its contender's module and a payload, `task` returns what
// to time, and `verify` throws unless a result of that is right.
import assert from "node:assert/strict";
import { verifyDecoded, verifyWritten } from "../harness/verify.mjs";
import { plainOf } from "../payloads/model.mjs";

export const TEXT = { inputOf: ({ text }) => text, builtIn: (text) => JSON.parse(text) };

export const BYTES = {
  inputOf: ({ text }) => Buffer.from(text),
  builtIn: (bytes) => JSON.parse(bytes.toString()),
};

const reader = (name, contender, task) => ({
  name,
  contender,
  task,
  verify: (result, payload) => verifyDecoded(contender, result, payload),
});

export const decodes = (contender) =>
  reader(contender.name, contender, ({ decode }, { json }) => ({ run: decode, input: json }));

export const parses = (contender, { inputOf }) =>
  reader(contender.name, contender, ({ parse }, payload) => ({
    run: parse,
    input: inputOf(payload),
  }));

export const parsesThenDecodes = (name, contender, { inputOf, builtIn }) =>
  reader(name, contender, ({ decode }, payload) => ({
    run: (input) => decode(builtIn(input)),
    input: inputOf(payload),
  }));

export const parsesAlone = (name, { inputOf, builtIn }) => ({
  name,
  task: (_, payload) => ({ run: builtIn, input: inputOf(payload) }),
  verify: (result, { json }) => assert.deepEqual(result, json),
});

export const encodes = (contender) => ({
  name: contender.name,
  contender,
  task: ({ decode, encode }, { json }) => ({ run: encode, input: decode(json) }),
  verify: (result, payload) => verifyWritten(contender.name, JSON.stringify(result), payload),
});

/** V8 may return a string still in pieces, which it joins when a character is read. */
function flattened(written) {
  if (typeof written === "string") assert(written.charCodeAt(written.length >> 1) > 0);
  return written;
}

/** `writerOf(module)` writes what the contender decodes, or plain JSON if there is no contender. */
export const writes = (name, contender, writerOf) => ({
  name,
  contender,
  task(module, payload) {
    const write = writerOf(module);
    const input = contender
      ? module.decode(payload.json)
      : JSON.parse(JSON.stringify(plainOf(payload)));
    return { run: (value) => flattened(write(value)), input };
  },
  verify: (result, payload) => verifyWritten(name, result, payload),
});

export const reportsIssues = (contender) => ({
  name: contender.name,
  contender,
  task: ({ issuesOf }, { json }) => ({ run: issuesOf, input: json }),
  verify(issues) {
    assert.equal(issues.length, 1, `${contender.name} does not find one issue`);
    assert.match(String(issues[0].path), /lines\W1\W+quantity$/);
  },
});

/** A row that is far from any target gets less of the time. */
export const briefly = (row) => ({ ...row, share: 0.25 });

export const onlyOn = (documents, row) => ({ ...row, documents });
