import type { Field, ObjectShape } from "../codec/codec.js";
import { quote } from "../json/quote.js";
import { isInheritedKey } from "../json/value.js";
import { isAtTopLevel } from "../types/object/key-tree.js";
import { writeKeptKeys } from "../types/object/kept-keys.js";
import { writeField } from "../types/object/write.js";
import type { Emitter, ObjectSite } from "./emitter.js";
import { isUnset, mayOmitNull, refusesUndefined, tagsOf } from "./traits.js";
import { restFieldOf, withRest } from "./undeclared-keys.js";

export function emitWriter(site: ObjectSite, code: Emitter): void {
  const { shape, name, level } = site;
  code.refuseIf(code.isNoObject(name, shape.source.model.type));

  // One literal is much faster than assignments, but only holds the keys before the first gap.
  const rest = restFieldOf(shape);
  const fields = shape.fields.filter((field) => field !== rest);
  const firstGap = fields.findIndex((field) => !isAlwaysWritten(shape, field));
  const leading = firstGap < 0 ? fields : fields.slice(0, firstGap);
  const entries = shape.constants.map(({ key, value }) => `${literalKey(key)}: ${quote(value)}`);
  for (const field of leading) {
    whereSet(field, name, code, (value) => {
      code.map(field.codec, value, level);
      entries.push(`${literalKey(field.key)}: ${value}`);
    });
  }
  const json = code.variable("json", `{ ${entries.join(", ")} }`);
  for (const field of fields.slice(leading.length)) emitField(site, field, json, code);

  if (rest) {
    whereSet(rest, name, code, (value) => {
      code.map(rest.codec, value, level - 1);
      const reserved = code.constant(shape.spreading?.reserved, "reserved");
      code.store(json, code.call(withRest, json, value, reserved));
    });
  } else if (shape.spreading) {
    code.store(json, code.call(shape.spreading.finish, json, "walk"));
  }
  if (shape.unknownKeys === "keep") {
    const args = [code.constant(shape, "shape"), name, json, "walk", `depth - ${level}`];
    code.store(json, code.call(writeKeptKeys, ...args));
  }
  // A field may have written a tag, and the JSON must read back as this variant.
  for (const tag of tagsOf(shape)) {
    const written = code.key(json, tag.key);
    const isNeeded = !shape.ownTags.some((own) => own === tag);
    code.refuseIf(
      `${written} !== ${quote(tag.value)} && (${isNeeded} || ${written} !== undefined)`,
    );
  }
  code.add(`${name} = ${json};`);
}

function isAlwaysWritten(shape: ObjectShape, field: Field): boolean {
  return isAtTopLevel(field) && field.isRequired && !mayOmitNull(shape, field);
}

/** In a literal, `"__proto__": …` sets the prototype unless the key is computed. */
function literalKey(key: string): string {
  return isInheritedKey(key) ? `[${quote(key)}]` : quote(key);
}

/** Runs `emitUse` on the variable that holds the field's value, for when it has one. */
function whereSet(field: Field, owner: string, code: Emitter, emitUse: (value: string) => void) {
  const value = code.variable("value", code.member(owner, field));
  if (!field.isRequired)
    return code.block(`if (!(${isUnset(value, field)}))`, () => emitUse(value));
  if (field.nullIsAbsent || !refusesUndefined(field.codec)) code.refuseIf(isUnset(value, field));
  emitUse(value);
}

function emitField(site: ObjectSite, field: Field, json: string, code: Emitter): void {
  const { shape, name, level } = site;
  const { flattened, parents, key } = field;
  const callWalker = () => {
    const args = [code.constant(shape, "shape"), code.constant(field, "field"), name, json];
    code.refuseIf(`!${code.call(writeField, ...args, "walk", `depth - ${level}`)}`);
  };
  if (field.spread || [...parents, key].some(isInheritedKey)) return callWalker();

  whereSet(field, name, code, (value) => {
    if (flattened) {
      const inner = { shape: flattened, name: value, level };
      const emitFields = () => flattened.fields.forEach((it) => emitField(inner, it, json, code));
      return code.branch(code.isExactly(value, flattened), emitFields, callWalker);
    }
    if (parents.length > 0) code.add(`if (depth < ${level + parents.length}) walk.exceed();`);
    code.map(field.codec, value, level + parents.length);
    const holder = parents.reduce((outer, parent) => `(${code.key(outer, parent)} ??= {})`, json);
    const assignment = `${holder}[${quote(key)}] = ${value};`;
    code.add(mayOmitNull(shape, field) ? `if (${value} !== null) ${assignment}` : assignment);
  });
}
