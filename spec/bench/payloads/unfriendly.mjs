// The same documents, changed in ways that a reader tuned for tidy input would stumble on.
import { inferModel } from "./model.mjs";
import { payload, payloadOfText } from "./payload.mjs";
import { seeded } from "./random.mjs";

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

export const prettyPrinted = ({ name, json, model }) =>
  payloadOfText(`${name}-pretty`, JSON.stringify(json, null, 2), model);

/** Every object has a random order of its own, so no order can be learnt. */
export function withShuffledKeys({ name, json, model }) {
  const { below } = seeded(1);
  const shuffle = (object) =>
    Object.fromEntries(
      Object.entries(object)
        .map((entry) => ({ entry, rank: below(1e9) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ entry }) => entry),
    );
  const text = JSON.stringify(json, (_, value) => (isObject(value) ? shuffle(value) : value));
  return payloadOfText(`${name}-shuffled`, text, model);
}

/** Every third string ends in accented and Japanese letters. */
export function withNonAsciiText({ name, json }) {
  let count = 0;
  const change = (_, value) =>
    typeof value === "string" && count++ % 3 === 0 ? `${value} é ピカチュウ` : value;
  return payload(`${name}-non-ascii`, JSON.parse(JSON.stringify(json, change)));
}

/** A string and up to two numbers of the document are all that its model wants. */
export function withThreeKeys({ name, json, text }) {
  const ofType = (type) => Object.entries(json).filter(([, value]) => typeof value === type);
  const entries = [...ofType("string").slice(0, 1), ...ofType("number").slice(0, 2)];
  return payloadOfText(`${name}-3-keys`, text, inferModel(Object.fromEntries(entries)));
}

/** An order whose second line has a quantity below its bound. */
export function withOneBadField({ name, text, model }) {
  const order = JSON.parse(text);
  order.lines[1].quantity = 0;
  return payload(`${name}-bad-field`, order, model);
}
