// The same documents, changed in ways that a reader tuned for tidy input would stumble on.
import { payload } from "./payloads.mjs";

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** Text as it comes from a socket: one flat string. */
export const asReceived = (text) => Buffer.from(text).toString();

/** Every object has a random order of its own, so no order can be learnt. */
export function withShuffledKeys({ json }) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 0x7fffffff);
  const shuffle = (object) =>
    Object.fromEntries(
      Object.entries(object)
        .map((entry) => ({ entry, rank: random() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ entry }) => entry),
    );
  return asReceived(JSON.stringify(json, (_, value) => (isObject(value) ? shuffle(value) : value)));
}

/** Every third string ends in accented and Japanese letters. */
export function withNonAsciiText({ name, json }) {
  let count = 0;
  const change = (_, value) =>
    typeof value === "string" && count++ % 3 === 0 ? `${value} é ピカチュウ` : value;
  return payload(`${name}-non-ascii`, JSON.parse(JSON.stringify(json, change)));
}

/** A string and up to two numbers of the document, to infer a model that skips all the rest. */
export function withThreeKeys({ name, json }) {
  const ofType = (type) => Object.entries(json).filter(([, value]) => typeof value === type);
  const entries = [...ofType("string").slice(0, 1), ...ofType("number").slice(0, 2)];
  return payload(`${name}-3-keys`, Object.fromEntries(entries));
}
