import { rounded } from "../../json/number.js";
import { type Dictionary, getKey } from "../../json/value.js";
import { countsAsAbsent, holderAt } from "../object/absent.js";
import { hasLiterals, type LiteralKey, type Signature } from "./signature.js";

const RULED_OUT = -1;

/** Tells, by keys and literals alone, which of a union's object types an object may be. */
export class Recogniser {
  /** The key whose literals tell most types apart, and the types that each value leaves. */
  readonly key: string | undefined;
  readonly byValue = new Map<unknown, readonly Signature[]>();
  /** No object has the literals of two variants. */
  readonly areAllExclusive: boolean;
  readonly hasLiterals: boolean;

  constructor(readonly signatures: readonly Signature[]) {
    this.areAllExclusive = signatures.every((one) =>
      signatures.every((other) => other.variant === one.variant || areExclusive(one, other)),
    );
    this.hasLiterals = signatures.some(hasLiterals);
    const valuesByKey = new Map<string, Set<unknown>>();
    for (const { parents, key, values } of signatures.flatMap(({ literals }) => literals)) {
      if (parents.length === 0)
        valuesByKey.set(key, new Set([...(valuesByKey.get(key) ?? []), ...values]));
    }
    const [key, values = []] = [...valuesByKey].sort((a, b) => b[1].size - a[1].size)[0] ?? [];
    this.key = key;
    for (const value of values) {
      const json = { [key as string]: value };
      const allows = (literal: LiteralKey) => literal.key !== key || !contradicts(literal, json);
      this.byValue.set(
        value,
        signatures.filter(({ literals }) => literals.every(allows)),
      );
    }
  }

  /** The one type that the object's literals select, if they leave no doubt. Allocates nothing. */
  selected(json: Dictionary): Signature | undefined {
    if (!this.hasLiterals) return undefined;
    const possible = this.#possible(json);
    let leader: Signature | undefined;
    let most = 0;
    for (const signature of possible) {
      const matches = countMatches(signature, json);
      if (matches <= most) continue;
      leader = signature;
      most = matches;
    }
    if (!leader) return undefined;
    for (const other of possible) {
      if (other.variant === leader.variant) continue;
      const matches = countMatches(other, json);
      if (matches === most || (matches !== RULED_OUT && isRival(other, leader, json)))
        return undefined;
    }
    return leader;
  }

  /** The only type that has its required keys in the object, if there is just one. */
  onlyComplete(json: Dictionary): Signature | undefined {
    let found: Signature | undefined;
    for (const signature of this.signatures) {
      if (!hasRequiredKeys(signature, json)) continue;
      if (found) return undefined;
      found = signature;
    }
    return found;
  }

  /**
   * The types to try, best first: by matching literals, then by declared keys, then as listed.
   * Those that lack a required key cannot fit, and come last.
   */
  ranked(json: Dictionary): Signature[] {
    const scored = this.#possible(json)
      .map((signature) => ({
        signature,
        matches: countMatches(signature, json),
        isComplete: Number(hasRequiredKeys(signature, json)),
        keys: countDeclared(signature, json),
      }))
      .filter(({ matches }) => matches !== RULED_OUT)
      .sort((a, b) => b.isComplete - a.isComplete || b.matches - a.matches || b.keys - a.keys);
    return scored
      .filter(({ signature, matches }) =>
        scored.every((it) => it.matches <= matches || isRival(signature, it.signature, json)),
      )
      .map(({ signature }) => signature);
  }

  /** The literals of these types, those at the most telling key first. */
  literalsInOrder(): LiteralKey[] {
    const all = this.signatures.flatMap(({ literals }) => literals);
    return all.toSorted((a, b) => Number(b.key === this.key) - Number(a.key === this.key));
  }

  #possible(json: Dictionary): readonly Signature[] {
    if (this.key === undefined) return this.signatures;
    return this.byValue.get(getKey(json, this.key)) ?? this.signatures;
  }
}

/** The value at a literal's key, or undefined if there is none that counts. */
export function valueAt(literal: LiteralKey, json: Dictionary): unknown {
  const holder = holderAt(literal.parents, json);
  if (!holder) return undefined;
  let value = getKey(holder, literal.key);
  for (const alias of literal.aliases) if (value === undefined) value = getKey(holder, alias);
  return literal.field && countsAsAbsent(literal.field, value) ? undefined : value;
}

function isAllowed({ values, coerce }: LiteralKey, value: unknown): boolean {
  return values.includes(rounded(coerce ? coerce(value) : value));
}

/** Whether the object has another value at the literal's key. */
export function contradicts(literal: LiteralKey, json: Dictionary): boolean {
  const value = valueAt(literal, json);
  return value !== undefined && !isAllowed(literal, value);
}

export function isBrokenBy(literal: LiteralKey, json: Dictionary): boolean {
  return valueAt(literal, json) === undefined ? literal.isRequired : contradicts(literal, json);
}

function countMatches({ literals }: Signature, json: Dictionary): number {
  let matches = 0;
  for (const literal of literals) {
    const value = valueAt(literal, json);
    if (value === undefined ? literal.isRequired : !isAllowed(literal, value)) return RULED_OUT;
    if (value !== undefined) matches++;
  }
  return matches;
}

function countDeclared({ keys, paths = [] }: Signature, json: Dictionary): number {
  let count = 0;
  for (const key of keys) if (getKey(json, key) !== undefined) count++;
  for (const { parents, key } of paths)
    if (getKey(holderAt(parents, json) ?? {}, key) !== undefined) count++;
  return count;
}

/**
 * A type that matches fewer literals than `leader` is still tried if the object has the keys of its
 * own that it requires. Without any it is a catch-all, which must not take in a bad `leader`.
 */
function isRival(other: Signature, leader: Signature, json: Dictionary): boolean {
  return !isCatchAllFor(other, leader) && hasRequiredKeys(other, json);
}

export function isCatchAllFor(other: Signature, leader: Signature): boolean {
  for (const keys of other.required) if (!leader.keys.has(keys[0] as string)) return false;
  return true;
}

function hasRequiredKeys({ required }: Signature, json: Dictionary): boolean {
  for (const keys of required) if (!hasAnyKey(keys, json)) return false;
  return true;
}

function hasAnyKey(keys: readonly string[], json: Dictionary): boolean {
  for (const key of keys)
    if (json[key] !== undefined && getKey(json, key) !== undefined) return true;
  return false;
}

export function isSameKey(left: LiteralKey, right: LiteralKey): boolean {
  return (
    left.key === right.key &&
    left.parents.length === right.parents.length &&
    left.parents.every((parent, index) => parent === right.parents[index])
  );
}

/** Whether a required literal makes sure that no object is of both types. */
export function areExclusive(left: Signature, right: Signature): boolean {
  const conflict = (one: LiteralKey, other: LiteralKey) =>
    isSameKey(one, other) &&
    (one.isRequired || other.isRequired) &&
    !one.values.some((value) => other.values.includes(value));
  return left.literals.some((one) => right.literals.some((other) => conflict(one, other)));
}
