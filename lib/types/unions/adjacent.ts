import type { Codec, Tag } from "../../codec/codec.js";
import type { VariantCodec } from "../../codec/patching.js";
import type { Scope } from "../../codec/scope.js";
import { INVALID } from "../../codec/walk.js";
import { getKey, isJsonObject } from "../../json/value.js";
import { shared } from "../../model/registry.js";
import { keep, keptKeys } from "../object/unknown-keys.js";
import { envelope } from "./envelope.js";
import { firstMatching } from "./first-match.js";
import { dispatchOnTag } from "./internal.js";
import { adjacentUnit } from "./unit.js";
import { listVariants, tagAt } from "./variants.js";

/** The envelope that each value came in, where that had unknown keys to keep. */
const envelopes = shared("envelopes", () => new WeakMap<object, object>());

/** `{"kind": "cat", "data": {"name": "Tom"}}`: the tag stands beside the variant's value. */
export function adjacentlyTagged(
  key: string,
  contentKey: string,
  contents: ReadonlyMap<string, Codec>,
  fallback: Codec | undefined,
  scope: Scope,
): Codec {
  const codecs = new Map<string, Codec>();
  for (const [value, codec] of contents) {
    const fields = [{ member: "content", key: contentKey, codec }];
    const tag = { key, value };
    if (codec.isUnit) codecs.set(value, adjacentUnit(codec, tag, scope));
    else codecs.set(value, unwrapping(envelope(codec.name, fields, tag, scope), codec, tag));
  }
  const { read, describe } = dispatchOnTag(key, codecs, fallback);
  return { ...firstMatching(listVariants(codecs, fallback, tagAt(key))), read, describe };
}

function unwrapping(wrapper: Codec, content: Codec, tag: Tag): VariantCodec {
  return {
    name: content.name,
    describe: wrapper.describe,
    parts: () => [wrapper],
    alternatives: () => [wrapper],
    distanceTo: content.distanceTo,
    read: (json, walk, depth) => unwrap(wrapper.read(json, walk, depth)),
    write: (value, walk, depth) => wrapper.write(wrap(value), walk, depth),
    patchVariant(current, patch, { apply }, depth) {
      const patchedTag = getKey(patch, tag.key);
      if (patchedTag !== undefined && patchedTag !== tag.value) return undefined;
      return unwrap(apply(wrapper, wrap(current), patch, depth));
    },
  };
}

function wrap(content: unknown): unknown {
  const original = envelopes.get(content as object);
  return keep({ content }, original && keptKeys.get(original));
}

function unwrap(result: unknown): unknown {
  if (result === INVALID) return INVALID;
  const wrapped = result as { content: unknown };
  if (keptKeys.has(wrapped) && isJsonObject(wrapped.content)) {
    envelopes.set(wrapped.content, wrapped);
  }
  return wrapped.content;
}
