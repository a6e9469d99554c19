import type { Codec } from "../../codec/codec.js";
import { defineType, MISTAKEN } from "../../codec/scope.js";
import type { Infer, Type, TypeLike } from "../../model/type.js";
import { literal } from "../literal.js";
import { envelope } from "./envelope.js";
import { dispatchOnTag } from "./internal.js";
import { hasVariants } from "./tagged.js";
import { type HasUnit, isUnit, unitObject, type UnitTag, type UnitValue } from "./unit.js";

/** The discriminated union that `t.choice` reads. */
export type Choice<Variants> = {
  [Tag in keyof Variants & string]: { tag: Tag; value: Infer<Variants[Tag]> };
}[keyof Variants & string];

/** `{"tag": "yes", "value": "hi"}`, as a plain object of the same form. A `t.unit()` has no value. */
export function choice<const Variants extends Readonly<Record<string, TypeLike>>>(
  variants: Variants & HasUnit<Variants>,
): Type<Choice<Omit<Variants, UnitTag<Variants>>> | UnitValue<UnitTag<Variants>>>;
/** `{"tag": "yes", "value": "hi"}`, as a plain object of the same form. */
export function choice<const Variants extends Readonly<Record<string, TypeLike>>>(
  variants: Variants,
): Type<Choice<Variants>>;
export function choice(variants: Readonly<Record<string, TypeLike>>): Type {
  return defineType((scope) => {
    if (!hasVariants("t.choice", variants, scope)) return MISTAKEN;
    const codecs = new Map<string, Codec>();
    for (const [tag, type] of Object.entries(variants)) {
      if (isUnit(type)) {
        codecs.set(tag, unitObject({ key: "tag", value: tag }, scope));
        continue;
      }
      const fields = [
        { member: "tag", key: "tag", codec: scope.resolve(literal(tag)) },
        { member: "value", key: "value", codec: scope.resolve(type) },
      ];
      codecs.set(tag, envelope(tag, fields, { key: "tag", value: tag }, scope));
    }
    return dispatchOnTag("tag", codecs, undefined);
  });
}
