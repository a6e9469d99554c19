// A contender is timed only after it has been seen to do the whole job.
import assert from "node:assert/strict";
import { memberName } from "../payloads/model.mjs";

const isObject = (value) => typeof value === "object" && value !== null;

function assertDecoded(actual, json, buildsInstances, path) {
  if (!isObject(json)) return assert.equal(actual, json, `${path} differs`);
  if (buildsInstances) assert.notEqual(actual, json, `${path} is the input itself, not a copy`);
  assert.equal(Array.isArray(actual), Array.isArray(json), `${path} is of the wrong kind`);
  assert.equal(Object.keys(actual).length, Object.keys(json).length, `${path} differs in size`);

  const isInstance = buildsInstances && !Array.isArray(json);
  if (isInstance) assert.notEqual(actual.constructor, Object, `${path} is not a class instance`);
  for (const [key, value] of Object.entries(json)) {
    const member = isInstance ? memberName(key) : key;
    assertDecoded(actual[member], value, buildsInstances, `${path}.${key}`);
  }
}

function withLastStringDamaged(text) {
  let last;
  const json = JSON.parse(text, function (key, value) {
    if (typeof value === "string") last = { holder: this, key };
    return value;
  });
  last.holder[last.key] = 0;
  return json;
}

/** Throws unless `decode` and `encode` carry every value across and leave the input alone. */
export function verifyResults(contender, { decode, encode }, { name, json, text }) {
  const label = `${contender.name} on ${name}`;
  const decoded = decode(json);
  assertDecoded(decoded, json, contender.buildsInstances, `${label}: $`);
  if (encode) assert.deepEqual(encode(decoded), json, `${label}: the round trip differs`);
  assert.equal(JSON.stringify(json), text, `${label}: the input was changed`);
}

/** Throws unless a contender that claims to check types refuses a damaged document. */
export function verifyChecks(contender, { decode }, { name, text }) {
  if (!contender.checksTypes) return;
  const damaged = withLastStringDamaged(text);
  assert.throws(() => decode(damaged), `${contender.name} on ${name}: a wrong type was accepted`);
}
