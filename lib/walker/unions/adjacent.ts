import { isJsonObject } from "../../json/value.js";
import { shared } from "../../model/registry.js";
import { type Codec, INVALID } from "../codec.js";
import { keep, keptKeys } from "../object/unknown-keys.js";
import type { Scope } from "../scope.js";
import { envelope } from "./envelope.js";
import { dispatchOnTag } from "./internal.js";
import { tryingInTurn } from "./untagged.js";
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
    codecs.set(value, unwrapping(envelope(codec.name, fields, { key, value }, scope), codec));
  }
  const { read } = dispatchOnTag(key, codecs, fallback);
  return { ...tryingInTurn(listVariants(codecs, fallback, tagAt(key))), read };
}

function unwrapping(wrapper: Codec, content: Codec): Codec {
  return {
    name: content.name,
    parts: () => [wrapper],
    distanceTo: content.distanceTo,
    read(json, walk, depth) {
      const result = wrapper.read(json, walk, depth);
      if (result === INVALID) return INVALID;
      const wrapped = result as { content: unknown };
      if (keptKeys.has(wrapped) && isJsonObject(wrapped.content))
        envelopes.set(wrapped.content, wrapped);
      return wrapped.content;
    },
    write(value, walk, depth) {
      const original = envelopes.get(value as object);
      return wrapper.write(
        keep({ content: value }, original && keptKeys.get(original)),
        walk,
        depth,
      );
    },
  };
}
