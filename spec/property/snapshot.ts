import { DefinitionError, MappingError } from "classlike";

const prototypeIds = new WeakMap<object, number>();
let prototypesSeen = 0;

/**
 * A value as lines of text, with all that `toEqual` overlooks: prototypes, the order of keys and
 * entries, undefined against absent, frozenness, and which objects are the same one.
 */
export function snapshot(root: unknown): string {
  const seen = new Map<object, number>();
  const show = (value: unknown, indent: string): string => {
    if (typeof value === "string") return JSON.stringify(value);
    if (Object.is(value, -0)) return "-0";
    if (typeof value !== "object" || value === null) return `${typeof value} ${String(value)}`;
    if (seen.has(value)) return `object #${seen.get(value)}`;
    seen.set(value, seen.size);
    const inner = `${indent}  `;
    const parts = partsOf(value).map(
      ([key, part]) => `\n${inner}${show(key, inner)}: ${show(part, inner)}`,
    );
    return `${Object.isFrozen(value) ? "frozen " : ""}${kindOf(value)}${parts.join("")}`;
  };
  return show(root, "");
}

/** The snapshot of what `action` returns, or of the issues that it throws. */
export function outcomeOf(action: () => unknown): string {
  try {
    return snapshot(action());
  } catch (error) {
    // Where a value's own class decides how it is written, damage can give it an unmapped one.
    if (error instanceof DefinitionError) return error.message;
    if (!(error instanceof MappingError)) throw error;
    return `${error.message}\n${JSON.stringify(error.issues)}`;
  }
}

function kindOf(value: object): string {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return "bare object";
  if (!prototypeIds.has(prototype)) prototypeIds.set(prototype, prototypesSeen++);
  return `${prototype.constructor?.name}@${prototypeIds.get(prototype)}`;
}

/** All own keys but the hidden symbols under which the mapper remembers things. */
export function dataKeysOf(value: object): (string | symbol)[] {
  return Reflect.ownKeys(value).filter(
    (key) => typeof key === "string" || Object.prototype.propertyIsEnumerable.call(value, key),
  );
}

function partsOf(value: object): (readonly [unknown, unknown])[] {
  if (value instanceof URL) return [["href", value.href]];
  if (value instanceof Date) return [["time", value.getTime()]];
  if (value instanceof Map || value instanceof Set) return [...value.entries()];
  return dataKeysOf(value).map((key) => [key, Reflect.get(value, key)]);
}

/** `toEqual` would take a key named `constructor` for the type. */
export function sortedText(json: unknown): string {
  const sortKeys = (_key: string, value: unknown) =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return JSON.stringify(json, sortKeys, 2);
}
