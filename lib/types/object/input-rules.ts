import type { ObjectShape, Spread } from "../../codec/codec.js";
import { MISTAKEN, type Scope, type ScopeOf } from "../../codec/scope.js";
import type { SpreadableCodec } from "../../codec/spreader.js";
import type { Dictionary } from "../../json/value.js";
import { mappedClassOf } from "../../model/class-model.js";
import { withoutAbsent, withUntickedBoxes } from "./absent.js";
import { fieldsInObject } from "./flattening.js";

/** How a flattened field that is no class is mapped, or a mistake if it cannot be. */
export function spreadOf(codec: SpreadableCodec, scope: Scope): Spread | undefined {
  if (codec.shape?.kind === "object" || codec === MISTAKEN) return undefined;
  const spread = codec.spreader?.spreadOf(codec);
  if (spread) return spread;
  scope.mistake(
    `Only a mapped class can be flattened, not ${codec.name}.`,
    "A record, a map or a union of objects counts as one. Give such a type, or remove flatten.",
  );
  return undefined;
}

/** Sets up the rules that apply to an object as a whole, before its fields are read one by one. */
export function layOutInputRules(shape: ObjectShape, scopeOf: ScopeOf): void {
  const { coerce, direction } = scopeOf().profile;
  const placed = fieldsInObject(shape);
  const mapped = placed.filter(({ isMapped }) => isMapped).map(({ field }) => field);
  const spread: SpreadableCodec | undefined = placed.find(({ field }) => field.spread)?.field.codec;
  spread?.spreader?.layOut(shape, scopeOf);
  shape.sendsSecrets = direction === "write" && mapped.some(({ isSecret }) => isSecret);

  const isForm = coerce === "form";
  if (!spread && !isForm && !mapped.some(({ nullIsAbsent }) => nullIsAbsent)) return;
  const withAbsence = mapped.filter(
    (field) => (field.nullIsAbsent || field.blankIsAbsent) && !field.flattened && !field.spread,
  );
  shape.prepare = (input, current) => {
    const gathered = shape.spreading?.gather(input, current) ?? input;
    const present = withoutAbsent(withAbsence, gathered, current !== undefined);
    // An update changes only what it names.
    const json = isForm && !current ? withUntickedBoxes(shape, present) : present;
    return json !== input && shape.unknownKeys === "keep" ? ofSameClass(json, input) : json;
  };
}

/** An instance's other members must not be kept as unknown keys, and nor must its copy's. */
function ofSameClass(copy: Dictionary, input: Dictionary): Dictionary {
  const type = mappedClassOf(input);
  return type ? (Object.setPrototypeOf(copy, type.prototype as object) as Dictionary) : copy;
}
