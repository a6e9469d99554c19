// Where a value cannot be patched in place, as when its tag changes, it is written, merged with the
// patch and read again. Each object remembers its instance on the way, to keep what JSON lacks.
import type { Codec, ObjectShape } from "../codec/codec.js";
import type { MapObject, ObjectMapping } from "../codec/patching.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { type Dictionary, getKey, isJsonObject, isPlainObject, setKey } from "../json/value.js";
import { verbatimJson } from "../types/json.js";
import { readObject } from "../types/object/read.js";
import { writeObject } from "../types/object/write.js";
import { type Predecessor, readSuccessor, type Succession } from "./successor.js";
import { mergeAs, restoreNulls } from "./nulls.js";

type Mapping = Pick<Codec, "read" | "write" | "shape">;

interface Written {
  readonly shape: ObjectShape;
  readonly value: object;
  readonly patch?: Dictionary;
  readonly isReplaced?: boolean;
}

export class Rebuilder implements ObjectMapping, Succession {
  readonly #written = new WeakMap<object, Written>();
  readonly #externallyTagged = new WeakSet<object>();
  /** Nested unions each try their part of a patch, and share the merging of it. */
  readonly #merged = new WeakMap<object, { readonly json: unknown; readonly result: unknown }>();

  constructor(
    readonly walk: Walk,
    readonly resolve: (type: unknown) => Codec,
  ) {}

  readonly write: MapObject = (shape, value, walk, depth) => {
    const json = writeObject(shape, value, walk, depth);
    if (json !== INVALID) this.#written.set(json as object, { shape, value });
    return json;
  };

  readonly noteExternalTag = (json: Dictionary): void => void this.#externallyTagged.add(json);

  readonly read: MapObject = (shape, json, walk, depth) => {
    const written = this.#written.get(json);
    if (!written) return readObject(shape, json, walk, depth);
    if (!written.patch && written.shape.source === shape.source) return written.value;
    const predecessor: Predecessor = { isReplaced: false, patch: {}, ...written };
    return readSuccessor(shape, json, predecessor, this, depth);
  };

  /** Gives a new value, and leaves `current` as it is. A trial reports less, and costs less. */
  rebuild(
    codec: Mapping,
    current: unknown,
    patch: Dictionary,
    depth: number,
    isTrial = false,
  ): unknown {
    const { walk } = this;
    if (current === undefined || current === null) return readNew(codec, patch, walk, depth);
    const json = codec.write(current, walk, depth);
    const merged = json === INVALID ? INVALID : this.#merge(json, patch, depth, isTrial);
    if (merged === INVALID) return INVALID;
    restoreNulls(codec, merged, patch, walk, depth);
    return codec.read(merged, walk, depth);
  }

  /** RFC 7396, on a patch that is checked on the way. */
  #merge(json: unknown, patch: unknown, depth: number, isTrial: boolean): unknown {
    const { walk } = this;
    if (!isJsonObject(patch) || !isPlainObject(patch)) return verbatimJson.read(patch, walk, depth);
    const known = isTrial ? this.#merged.get(patch) : undefined;
    if (known && known.json === json) return known.result;

    const inner = walk.descend(depth, this, patch);
    if (inner === INVALID) return INVALID;
    const merged: Dictionary = isJsonObject(json) ? { ...json } : {};
    let result: unknown = merged;
    for (const [key, change] of Object.entries(patch)) {
      if (change === null) Reflect.deleteProperty(merged, key);
      if (change === null || change === undefined) continue;
      const part = walk.at([key], () => this.#merge(getKey(merged, key), change, inner, isTrial));
      if (part === INVALID) result = INVALID;
      else setKey(merged, key, part);
    }
    const written = this.#written.get(json as object);
    if (written) this.#written.set(merged, { ...written, patch });
    if (this.#externallyTagged.has(json as object)) this.#followExternalTag(json, merged, patch);
    if (isTrial) this.#merged.set(patch, { json, result });
    return result;
  }

  /** `{"cat": null, "dog": {…}}` changes a tag too, though the content moves to another key. */
  #followExternalTag(json: unknown, merged: Dictionary, patch: Dictionary): void {
    const [before, after] = [onlyEntryOf(json), onlyEntryOf(merged)];
    if (!before || !after || before.key === after.key) return;
    const written = this.#written.get(before.content);
    if (!written) return;
    const changes = patch[after.key] as Dictionary;
    this.#written.set(after.content, { ...written, patch: changes, isReplaced: true });
  }
}

function onlyEntryOf(json: unknown): { key: string; content: object } | undefined {
  const [first, second] = isJsonObject(json) ? Object.entries(json) : [];
  return first && !second && isJsonObject(first[1])
    ? { key: first[0], content: first[1] }
    : undefined;
}

function readNew(codec: Mapping, patch: Dictionary, walk: Walk, depth: number): unknown {
  const checked = verbatimJson.read(patch, walk, depth);
  if (checked === INVALID) return INVALID;
  const merged = mergeAs(codec, undefined, checked, walk, depth);
  // A new value may require its nulls in a type whose fields are out of sight, such as `t.union`.
  for (const candidate of [merged, checked]) {
    const { result } = walk.attempt(codec.read, candidate, depth);
    if (result !== INVALID) return result;
  }
  return codec.read(merged, walk, depth);
}
