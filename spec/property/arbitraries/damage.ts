import fc from "fast-check";
import { dataKeysOf } from "../snapshot.js";
import { put } from "./model.js";
import { HOSTILE_NAMES } from "./names.js";

/** A place that holds a value: a key, an index, or an entry of a map or a set. */
interface Slot {
  readonly value: unknown;
  readonly set: (value: unknown) => void;
  readonly remove: () => void;
}

/** `choose` takes one of some options, by the blow's own random number. */
type Strike = (slot: Slot, choose: <T>(options: readonly T[]) => T, all: readonly Slot[]) => void;

const JSON_STRIKES = {
  remove: (slot) => slot.remove(),
  nullify: (slot) => slot.set(null),
  replace: (slot, choose) =>
    slot.set(
      choose([
        0,
        -1,
        1.5,
        2 ** 53,
        true,
        "",
        "12",
        "false",
        "damaged in transit",
        [],
        {},
        [null],
        { length: 0 },
      ]),
    ),
  rename: (slot, choose) => slot.set(choose(HOSTILE_NAMES)),
  nudge({ value, set }) {
    if (typeof value === "number") set(value + 0.5);
    else if (typeof value === "string") set("damaged in transit");
    else set(typeof value === "object" ? {} : String(value));
  },
  wrap: (slot) => slot.set([slot.value]),
  grow({ value }, choose) {
    if (Array.isArray(value)) value.push(value[0] ?? null);
    else if (isObject(value))
      put(value, choose(HOSTILE_NAMES), choose([1, null, { polluted: true }]));
  },
  transplant(slot, choose, all) {
    const { value } = choose(all);
    if (typeof value !== "object") slot.set(value);
  },
} satisfies Record<string, Strike>;

const VALUE_STRIKES = {
  ...JSON_STRIKES,
  undefine: (slot) => slot.set(undefined),
  alien: (slot, choose) =>
    slot.set(
      choose([
        NaN,
        Infinity,
        -0,
        1n,
        Symbol.iterator,
        Math.abs,
        new Date(NaN),
        new Date(1),
        new Map(),
        new Set(),
        new Array(1),
      ]),
    ),
  // A cycle if the other value holds this slot, and otherwise a shared object.
  link: (slot, choose, all) => slot.set(choose(all).value),
  copyAsRow({ value, set }, choose) {
    if (isObject(value)) set(Object.setPrototypeOf({ ...value }, choose([Object.prototype, null])));
  },
  subclass({ value }) {
    if (isObject(value)) Reflect.setPrototypeOf(value, Object.create(Object.getPrototypeOf(value)));
  },
} satisfies Record<string, Strike>;

/** Changes a value in place, and returns it or what replaces it. The result may still be valid. */
export type Damage = (value: unknown) => unknown;

/** Damage that leaves JSON as JSON. */
export const jsonDamage = damageBy(JSON_STRIKES);

/** Also what only JavaScript can hold: undefined, NaN, cycles and foreign prototypes. */
export const valueDamage = damageBy(VALUE_STRIKES);

function damageBy(strikes: Record<string, Strike>): fc.Arbitrary<Damage> {
  const blow = fc.record({
    kind: fc.constantFrom(...Object.keys(strikes)),
    at: fc.nat(999),
    choice: fc.nat(999),
  });
  return fc.noBias(fc.array(blow, { minLength: 1, maxLength: 3 })).map((blows) => {
    const damage: Damage = (value) => {
      const holder = { root: value };
      const [root] = slotsOf(holder);
      for (const { kind, at, choice } of blows) {
        const slots = [
          { ...root, value: holder.root, remove: () => root.set(null) },
          ...slotsUnder(holder.root),
        ];
        strikes[kind](
          slots[at % slots.length],
          (options) => options[choice % options.length],
          slots,
        );
      }
      return holder.root;
    };
    return Object.assign(damage, { [fc.toStringMethod]: () => JSON.stringify(blows) });
  });
}

function slotsUnder(value: unknown, seen = new Set<unknown>()): Slot[] {
  if (!isObject(value) || seen.has(value)) return [];
  seen.add(value);
  return slotsOf(value).flatMap((slot) => [slot, ...slotsUnder(slot.value, seen)]);
}

function slotsOf(holder: object): Slot[] {
  if (holder instanceof Map) {
    return Array.from(holder, ([key, value]): Slot[] => {
      const remove = () => holder.delete(key);
      return [
        { value, set: (next) => holder.set(key, next), remove },
        { value: key, set: (next) => holder.set(next, value), remove },
      ];
    }).flat();
  }
  if (holder instanceof Set) {
    return Array.from(holder, (value) => ({
      value,
      set: (next) => holder.add(next),
      remove: () => holder.delete(value),
    }));
  }
  const keys = Array.isArray(holder) ? Object.keys(holder) : dataKeysOf(holder);
  return keys.map((key) => ({
    value: Reflect.get(holder, key),
    set: (next) => put(holder, key, next),
    remove: () =>
      Array.isArray(holder) ? holder.splice(Number(key), 1) : Reflect.deleteProperty(holder, key),
  }));
}

/** Bytes and URLs are only ever replaced whole. */
function isObject(value: unknown): value is object {
  return (
    typeof value === "object" &&
    value !== null &&
    !ArrayBuffer.isView(value) &&
    !(value instanceof URL)
  );
}
