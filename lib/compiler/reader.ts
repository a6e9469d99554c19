import type { Field } from "../codec/codec.js";
import type { KeyTree } from "../codec/keys.js";
import { quote } from "../json/quote.js";
import { isAtTopLevel } from "../types/object/key-tree.js";
import { isPresent, readField } from "../types/object/read.js";
import { keep } from "../types/object/kept-keys.js";
import { readUnknownKeys } from "../types/object/unknown-keys.js";
import type { Emitter, ObjectSite } from "./emitter.js";
import { absent, emitInstance, emitRest, keptAlways } from "./instance.js";
import { KnownKeys, restFieldOf, restOf } from "./undeclared-keys.js";
import { isUnset, refusesUndefined } from "./traits.js";

export function emitReader(site: ObjectSite, code: Emitter): void {
  const { shape, name, level } = site;
  const rest = restFieldOf(shape);
  code.refuseIf(code.isNoObject(name));
  for (const { key, value } of shape.ownTags) {
    const tag = code.variable("tag", code.key(name, key));
    code.refuseIf(`${tag} !== undefined && ${tag} !== ${quote(value)}`);
  }
  // Plain keys need no copy of the input: their code passes over a null that counts as absent.
  if (shape.prepare && !rest && (shape.spreading || !shape.fields.every(isAtTopLevel)))
    code.add(`${name} = ${code.call(shape.prepare, name)};`);

  const values = shape.fields.map((field) => {
    if (field !== rest) return emitField(site, shape.keys, field, code);
    const entries = code.call(restOf, name, code.constant(shape.spreading?.reserved, "reserved"));
    return emitRest(field, entries, level, code);
  });
  const kept = rest ? keptAlways(shape, code) : emitUnknownKeys(site, code);
  code.add(`${name} = ${emitInstance(shape, values, code)};`);
  if (kept) code.add(`if (${kept} !== undefined) ${code.call(keep, name, kept)};`);
}

/** Returns the name of the variable that holds the keys to keep, if there can be any. */
function emitUnknownKeys({ shape, name, level }: ObjectSite, code: Emitter): string | undefined {
  if (shape.unknownKeys === "ignore") return undefined;
  const kept = code.variable("kept", keptAlways(shape, code));
  code.block(`if (!${code.constant(new KnownKeys(shape.keys), "keys")}.cover(${name}))`, () => {
    const args = [code.constant(shape, "shape"), name, "walk", `depth - ${level}`];
    code.store(kept, code.call(readUnknownKeys, ...args));
  });
  return kept;
}

/** Returns the name of the variable that holds the field's value, or `ABSENT`. */
function emitField(site: ObjectSite, keys: KeyTree, field: Field, code: Emitter): string {
  const { name, level } = site;
  const value = code.variable("value", absent(code));
  const callWalker = () => {
    const args = [code.constant(field, "field"), code.constant(keys, "keys"), name];
    code.store(value, code.call(readField, ...args, "walk", `depth - ${level}`));
  };

  const { flattened, parents } = field;
  if (field.spread) {
    callWalker();
  } else if (flattened) {
    const isSent =
      field.isRequired || code.call(isPresent, code.constant(field, "field"), name, "false");
    code.block(`if (${isSent})`, () => {
      const values = flattened.fields.map((inner) => emitField(site, keys, inner, code));
      code.add(`${value} = ${emitInstance(flattened, values, code)};`);
    });
  } else if (parents.length === 0) {
    emitKey(name, field, value, level, code);
  } else {
    const holder = code.variable("holder", name);
    const steps = parents.map((key) => `(${holder} = ${code.key(holder, key)})`);
    const inner = level + parents.length;
    const isShallow = `depth >= ${inner}`;
    const isUsual = [...steps.map((step) => `${step}?.constructor === Object`), isShallow];
    code.branch(isUsual.join(" && "), () => emitKey(holder, field, value, inner, code), callWalker);
  }
  return value;
}

function emitKey(holder: string, field: Field, value: string, level: number, code: Emitter): void {
  const isAbsent = isUnset(value, field);
  code.add(`${value} = ${code.key(holder, field.key)};`);
  for (const alias of field.aliases)
    code.add(`if (${isAbsent}) ${value} = ${code.key(holder, alias)};`);

  if (field.isRequired) {
    if (field.nullIsAbsent || !refusesUndefined(field.codec)) code.refuseIf(isAbsent);
    code.map(field.codec, value, level);
  } else {
    code.add(`if (${isAbsent}) ${value} = ${absent(code)};`);
    code.block("else", () => code.map(field.codec, value, level));
  }
}
