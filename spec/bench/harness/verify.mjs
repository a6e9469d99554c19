// A contender's time counts only if it is seen to do the whole job.
import assert from "node:assert/strict";
import { damages } from "../payloads/damages.mjs";
import { classOf, plainOf } from "../payloads/model.mjs";

function assertDecoded(contender, model, decoded, document, label) {
  const { buildsInstances, buildsMaps, keepsUnknownKeys } = contender;

  function visitObject(type, actual, json, path) {
    const { name, fields } = classOf(model, type, json);
    if (buildsInstances) assert.equal(actual.constructor.name, name, `${path} is of another class`);
    const memberOf = ({ key, member }) => (buildsInstances ? member : key);
    for (const field of fields) {
      visit(field.type, actual[memberOf(field)], json[field.key], `${path}.${field.key}`);
    }
    if (keepsUnknownKeys) return;
    const members = new Set(fields.map(memberOf));
    const extra = Object.keys(actual).find((key) => !members.has(key));
    assert.equal(extra, undefined, `${path} has a key that the model has not`);
  }

  function visitCollection(type, actual, json, path) {
    const isMap = type.kind === "map" && buildsMaps;
    assert.equal(actual.constructor, isMap ? Map : json.constructor, `${path} is of another kind`);
    const keys = Object.keys(json);
    assert.equal(isMap ? actual.size : Object.keys(actual).length, keys.length, `${path}: size`);
    for (const key of keys) {
      const item = isMap ? actual.get(Number(key)) : actual[key];
      visit(type.item ?? type.items[key], item, json[key], `${path}.${key}`);
    }
  }

  function visit(type, actual, json, path) {
    if (json && type.kind.endsWith("Date")) assert.deepEqual(actual, new Date(json), path);
    else if (json === null || typeof json !== "object") assert.equal(actual, json, path);
    else (type.kind === "object" ? visitObject : visitCollection)(type, actual, json, path);
  }

  visit(model.root, decoded, document, `${label}: $`);
}

/** Throws unless `decoded` holds every modelled value of the payload, as the contender claims. */
export function verifyDecoded(contender, decoded, { name, json, model }) {
  assertDecoded(contender, model, decoded, json, `${contender.name} on ${name}`);
}

/** Throws unless the text or bytes are the JSON of the payload's modelled keys. */
export function verifyWritten(label, written, payload) {
  const json = JSON.parse(Buffer.from(written));
  assert.deepEqual(json, plainOf(payload), `${label} on ${payload.name}: the JSON differs`);
}

/** Throws unless `decode` and `encode` carry every value across and leave the input alone. */
export function verifyResults(contender, { decode, encode }, payload) {
  const before = JSON.stringify(payload.json);
  const decoded = decode(payload.json);
  verifyDecoded(contender, decoded, payload);
  if (encode) verifyWritten(contender.name, JSON.stringify(encode(decoded)), payload);
  assert(JSON.stringify(payload.json) === before, `${contender.name} changed ${payload.name}`);
}

/** Throws unless a contender that claims to check refuses a breach of each rule of the model. */
export function verifyChecks(contender, { decode }, { name, text, model }) {
  if (!contender.checksTypes) return;
  const json = JSON.parse(text);
  const accepted = [];
  for (const damage of damages(model, json)) {
    if (contender.overlooks?.(damage)) continue;
    const { rule, path, holder, key, value } = damage;
    const original = holder[key];
    holder[key] = value;
    if (accepts(decode, json)) accepted.push(`${path}: ${rule}`);
    holder[key] = original;
  }
  assert(accepts(decode, json), `${contender.name} on ${name}: good data was refused`);
  assert(accepted.length === 0, `${contender.name} on ${name} accepted ${accepted.join("; ")}`);
}

function accepts(decode, json) {
  try {
    decode(json);
    return true;
  } catch {
    return false;
  }
}
