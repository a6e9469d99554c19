import type { Codec } from "../../codec/codec.js";
import type { Tag } from "../../codec/keys.js";
import { defineType, type Scope } from "../../codec/scope.js";
import type { FieldModel } from "../../model/field-model.js";

interface EnvelopeField {
  readonly member: string;
  readonly key: string;
  readonly codec: Codec;
}

/** A plain object around a variant. It treats unknown keys as the mapper's classes do. */
export function envelope(
  name: string,
  parts: readonly EnvelopeField[],
  tag: Tag,
  scope: Scope,
): Codec {
  const fields = parts.map(({ member, key, codec }): FieldModel => ({
    member,
    key,
    // Already resolved, and already coercing if it should.
    type: defineType(() => ({ ...codec, coerce: undefined })),
    options: {},
    kind: "field",
  }));
  return scope.object({ model: { name, fields, checks: [], mistakes: [] }, args: [], tags: [tag] });
}
