import { groupBy } from "../collections.js";
import { type Dictionary, getKey } from "../library.js";
import type { Literal } from "../model/model.js";
import { overlap } from "./shape.js";
import { differInType, keysOf, objectsAmong, valuesByKey } from "./values.js";

const TAG_KEY =
  /(?:^|[_.@$-])(?:type|kind|typename|tag|action|event|op|object|class|t)$|[a-z](?:Type|Kind)$/i;
const OUTCOME_KEY = /^(?:ok|success)$/;
// Each object has its own value for these, however much the objects differ otherwise.
const IDENTITY_KEY =
  /(?:^|_|[a-z](?=[A-Z]))(?:id|name|title|label|key|slug|login|code|text|sha|Id|Name)$/;
const TAG_VALUE = /^[\p{L}#][\p{L}\d_.:/#-]{0,79}$/u;

export interface Partition {
  readonly key: string;
  readonly variants: ReadonlyMap<Literal, Dictionary[]>;
}

export function isTagKey(key: string): boolean {
  return TAG_KEY.test(key) && !/^(?:content|mime|media)[-_]?type$/i.test(key);
}

/** The objects by the value of their tag, if there is a key whose value tells their shape. */
export function partitionByTag(objects: readonly Dictionary[]): Partition | undefined {
  const keys = Object.keys(objects[0] ?? {}).sort(
    (a, b) => Number(isTagKey(b)) - Number(isTagKey(a)),
  );
  for (const key of keys) {
    if (!objects.every((object) => mayBeTag(key, getKey(object, key)))) continue;
    const variants = groupBy(objects, (object) => object[key] as Literal);
    const isUniform = new Set([...variants.keys()].map((value) => typeof value)).size === 1;
    if (variants.size > 1 && isUniform && tellsShape(key, [...variants.values()])) {
      return { key, variants };
    }
  }
  return undefined;
}

function mayBeTag(key: string, value: unknown): boolean {
  if (typeof value === "boolean") return OUTCOME_KEY.test(key);
  if (typeof value === "number") return isTagKey(key) && Number.isInteger(value);
  return typeof value === "string" && TAG_VALUE.test(value) && !IDENTITY_KEY.test(key);
}

interface Variant {
  readonly count: number;
  readonly values: ReadonlyMap<string, unknown[]>;
}

// Each variant is compared with this many others, which keeps a key with many values cheap.
const MAX_COMPARED = 40;

/** A key that is named like a tag needs less evidence than any other. */
function tellsShape(key: string, groups: readonly Dictionary[][]): boolean {
  const variants = groups
    .slice(0, MAX_COMPARED)
    .map((group): Variant => ({ count: group.length, values: valuesByKey(group) }));
  const pairs = variants.flatMap((a, index) =>
    variants.slice(0, index).map((b) => [a, b] as const),
  );
  const differBothWays = ([a, b]: readonly [Variant, Variant]) =>
    (hasOwnKey(a, b) && hasOwnKey(b, a)) || differInContent(a, b);

  if (isTagKey(key) || OUTCOME_KEY.test(key)) {
    // One object's extra key may just be optional, unless the other is nothing but its tag.
    const isShown = (a: Variant, b: Variant) =>
      hasOwnKey(a, b) && ((a.count > 1 && b.count > 1) || b.values.size === 1);
    return pairs.some(([a, b]) => differBothWays([a, b]) || isShown(a, b) || isShown(b, a));
  }
  const isRepeated = groups.every((group) => group.length > 1);
  const areFarApart = ([a, b]: readonly [Variant, Variant]) =>
    overlap(new Set(a.values.keys()), new Set(b.values.keys())) <= 0.5;
  return (
    groups.length <= MAX_COMPARED &&
    pairs.every((pair) => differBothWays(pair) && (isRepeated || areFarApart(pair)))
  );
}

/** Whether every object of `a` has a key that no object of `b` has. */
function hasOwnKey(a: Variant, b: Variant): boolean {
  return [...a.values].some(([key, values]) => values.length === a.count && !b.values.has(key));
}

/** Whether one key holds quite different things in the two, as an event's `payload` does. */
function differInContent(a: Variant, b: Variant): boolean {
  return [...a.values].some(([key, ofA]) => {
    const ofB = b.values.get(key) ?? [];
    if (differInType(ofA, ofB)) return true;
    const [keysOfA, keysOfB] = [keysOf(objectsAmong(ofA)), keysOf(objectsAmong(ofB))];
    const isContent =
      /^(?:payload|data|content|value|body|params|args|attributes|details?|properties|spec)$/.test(
        key,
      );
    return isContent && keysOfA.size > 0 && keysOfB.size > 0 && overlap(keysOfA, keysOfB) < 0.5;
  });
}
