import { excessOf, limitIssue } from "../codec/limits.js";
import type { WalkSettings } from "../codec/walk.js";
import { type Issue, withParams } from "../errors/issue.js";
import { type Dictionary, setKey } from "../json/value.js";
import { BY_INDEX } from "../types/coercion.js";
import { refusal } from "../walker/run.js";

export type Entries = Iterable<readonly [name: string, value: unknown]>;

/** What was sent under one name: its values, and the names that continue it. */
class Group {
  readonly values: unknown[] = [];
  readonly parts = new Map<string, Group>();
  /** It was sent as `a[]`, and so is a list even of one value. */
  isList = false;
}

const INDEX = /^(?:0|[1-9]\d*)$/;

/**
 * The object that a form's entries spell, with repeated names, `a[]`, `a[0]` and `a[b]`. Names live
 * in maps until the end, so none reaches a prototype, and an index only orders its list.
 */
export function formToJson(entries: Entries, headline: string, settings: WalkSettings): Dictionary {
  const { limits } = settings;
  const refuse = (issue: Issue) => refusal(headline, [issue], settings);
  const root = new Group();
  for (const [name, value] of entries) {
    if (isEmptyFile(value)) continue;
    const path = splitName(name);
    if (path.length > limits.maxDepth)
      throw refuse(limitIssue(excessOf(limits, "maxDepth"), path.slice(0, 1)));
    const conflict = add(root, path, value);
    if (conflict !== undefined) {
      const message = "is sent both as a value and with [keys] of its own";
      throw refuse(
        withParams(
          { path: path.slice(0, conflict), code: "duplicate", message },
          { reason: "value-and-keys" },
        ),
      );
    }
  }
  return objectOf(root);
}

/** `a[b][]` gives "a", "b" and "". A name that is not of that form is one key. */
function splitName(name: string): string[] {
  const start = name.indexOf("[");
  if (start < 1 || !name.endsWith("]")) return [name];
  const keys = name.slice(start + 1, -1).split("][");
  return keys.some((key) => /[[\]]/.test(key)) ? [name] : [name.slice(0, start), ...keys];
}

/** Gives the length of the path to a name that has both values and parts, if it makes one. */
function add(root: Group, path: readonly string[], value: unknown): number | undefined {
  const isItem = path.length > 1 && path.at(-1) === "";
  const keys = isItem ? path.slice(0, -1) : path;
  let group = root;
  for (const [index, key] of keys.entries()) {
    if (group.values.length > 0) return index;
    const isInList = key === "" && index > 0;
    const name = isInList ? itemFor(group, keys.slice(index + 1), isItem) : key;
    const part = group.parts.get(name) ?? new Group();
    group.parts.set(name, part);
    group = part;
  }
  if (group.parts.size > 0) return keys.length;
  group.values.push(value);
  group.isList ||= isItem;
  return undefined;
}

/** As in Rails, `a[][x]` adds to the last item of `a`, unless that has an `x` already. */
function itemFor({ parts }: Group, rest: readonly string[], isItem: boolean): string {
  const last = String(parts.size - 1);
  const same = rest.reduce((group, key) => group?.parts.get(key), parts.get(last));
  return parts.has(last) && (isItem || !same) ? last : String(parts.size);
}

function jsonOf(group: Group): unknown {
  const { values, parts, isList } = group;
  if (parts.size === 0) return isList || values.length > 1 ? values : values[0];
  const object = objectOf(group);
  if (![...parts.keys()].every((key) => INDEX.test(key))) return object;
  const indices = [...parts.keys()].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const items = indices.map((index) => object[index]);
  return Object.defineProperty(items, BY_INDEX, { value: object });
}

function objectOf({ parts }: Group): Dictionary {
  const object: Dictionary = {};
  for (const [key, part] of parts) setKey(object, key, jsonOf(part));
  return object;
}

/** A file input with no file chosen sends one with no name and no bytes. */
function isEmptyFile(value: unknown): boolean {
  const { name, size } = Object(value) as { name?: unknown; size?: unknown };
  return size === 0 && !name;
}
