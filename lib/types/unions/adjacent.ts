import type { Codec, TaggedShape } from "../../codec/codec.js";
import type { Kept, Tag } from "../../codec/keys.js";
import type { VariantCodec } from "../../codec/patching.js";
import type { Scope } from "../../codec/scope.js";
import { INVALID } from "../../codec/walk.js";
import { getKey } from "../../json/value.js";
import { constantBehind } from "../attachments.js";
import { keep, keptFor, setKept } from "../object/kept-keys.js";
import { envelope } from "./envelope.js";
import { firstMatching } from "./first-match.js";
import { dispatchOnTag } from "./internal.js";
import { adjacentUnit } from "./unit.js";
import { listVariants, tagAt } from "./variants.js";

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
  const { read, describe, shape } = dispatchOnTag(key, codecs, fallback);
  const variants = listVariants(codecs, fallback, tagAt(key));
  const adjacent = shape as TaggedShape;
  return {
    ...firstMatching(variants),
    shape: { kind: "union", variants: variants.map(({ codec }) => codec), adjacent },
    read,
    describe,
  };
}

function unwrapping(wrapper: Codec, content: Codec, tag: Tag): VariantCodec {
  const keeps = wrapper.shape?.kind === "object" && wrapper.shape.unknownKeys === "keep";
  // The envelope's unknown keys go with its content, apart from those of any other envelope.
  const besideTag = Symbol.for(`classlike.kept beside ${tag.key}: ${tag.value}`);
  const wrap = (value: unknown) =>
    keep({ content: value }, keeps && canKeep(value) ? keptFor(value, besideTag) : undefined);
  const unwrap = (wrapped: unknown, store: (value: object, kept: Kept) => void) => {
    if (wrapped === INVALID) return INVALID;
    const { content: value } = wrapped as { content: unknown };
    if (keeps && canKeep(value)) {
      const keys = keptFor(wrapped as object)?.keys ?? {};
      store(value, { keys, pickedBy: undefined, mayBeShared: true });
    }
    return value;
  };
  const afterReading = (value: object, kept: Kept) => keep(value, kept, besideTag);
  const decode = (wrapped: unknown) => unwrap(wrapped, afterReading);

  return {
    name: content.name,
    shape: { kind: "converted", wire: wrapper, decode, encode: wrap },
    describe: wrapper.describe,
    parts: () => [wrapper],
    alternatives: () => [wrapper],
    distanceTo: content.distanceTo,
    read: (json, walk, depth) => decode(wrapper.read(json, walk, depth)),
    write: (value, walk, depth) => wrapper.write(wrap(value), walk, depth),
    patchVariant(current, patch, { apply, onCommit }, depth) {
      const patchedTag = getKey(patch, tag.key);
      if (patchedTag !== undefined && patchedTag !== tag.value) return undefined;
      return unwrap(apply(wrapper, wrap(current), patch, depth), (value, kept) =>
        onCommit(() => setKept(value, kept, besideTag)),
      );
    },
  };
}

/** A string has no room for keys, and a member of an enum is the same in every document. */
function canKeep(content: unknown): content is object {
  return typeof content === "object" && content !== null && !constantBehind(content);
}
