import type { Field, ObjectShape } from "../../../codec/codec.js";
import type { KeyTree } from "../../../codec/keys.js";
import { assignKey } from "../../../compiler/containers.js";
import { absent, emitInstance, emitRest, keptAlways } from "../../../compiler/instance.js";
import { tagsOf } from "../../../compiler/traits.js";
import { restFieldOf } from "../../../compiler/undeclared-keys.js";
import { quote } from "../../../json/quote.js";
import { keep } from "../../../types/object/kept-keys.js";
import { readUnknownKeys } from "../../../types/object/unknown-keys.js";
import { CHARACTERS } from "../../characters.js";
import { needsExactNumbers } from "../../traits.js";
import { END } from "./cursor.js";
import type { ReaderSource } from "./reader-source.js";
import { TokenTable, UNKNOWN } from "./token-table.js";

const { OPEN_BRACE, COMMA } = CHARACTERS;

/** V8 does not optimise a function that is too long. */
const MAX_INLINED_KEYS = 160;

/** A field that has keys of its own, and the variables that its code uses. */
interface Slot {
  readonly field: Field;
  readonly value: string;
  /** For a field with aliases: the index of the name that the value came under. */
  readonly rank: string | undefined;
}

export function canReadObject(shape: ObjectShape): boolean {
  return !shape.spreading || restFieldOf(shape) !== undefined;
}

/** Reads an object into the variable `name`, with its keys in any order. */
export function emitObjectReader(shape: ObjectShape, name: string, code: ReaderSource): void {
  new ObjectReader(shape, code).emit(name);
}

class ObjectReader {
  readonly #slots = new Map<Field, Slot>();
  readonly #rest: Field | undefined;

  constructor(
    private readonly shape: ObjectShape,
    private readonly code: ReaderSource,
  ) {
    this.#rest = restFieldOf(shape);
    for (const field of leavesOf(shape.fields).filter((each) => each !== this.#rest)) {
      const rank = field.aliases.length > 0 ? code.variable("rank", "Infinity") : undefined;
      this.#slots.set(field, { field, value: code.variable("value", absent(code)), rank });
    }
  }

  emit(name: string): void {
    const { shape, code } = this;
    const collects = this.#rest !== undefined || shape.unknownKeys === "keep";
    const undeclared = collects ? code.variable("undeclared") : undefined;
    this.#emitKeys(this.#knownKeys(), [], undeclared);

    const values = shape.fields.map((field) =>
      field === this.#rest ? emitRest(field, `${undeclared}`, 1, code) : this.#valueOf(field),
    );
    code.add(`${name} = ${emitInstance(shape, values, code)};`);
    if (shape.unknownKeys !== "keep") return;
    const kept = code.variable("kept", keptAlways(shape, code));
    code.block(`if (${!this.#rest} && ${undeclared} !== undefined)`, () => {
      const args = [code.constant(shape, "shape"), `${undeclared}`, "walk", "depth - 1"];
      code.store(kept, code.call(readUnknownKeys, ...args));
    });
    code.add(`${code.call(keep, name, kept)};`);
  }

  /** Tags first, as they are written. A flattened record takes no key of a field that is left out. */
  #knownKeys(): KeyTree {
    const { constants, keys, spreading } = this.shape;
    const leaves = [
      ...constants.map(({ key }) => key),
      ...keys.keys(),
      ...(spreading?.reserved ?? []),
    ];
    return new Map(leaves.map((key) => [key, keys.get(key)]));
  }

  /** The loop over the keys of the object at `parents`. */
  #emitKeys(tree: KeyTree, parents: readonly string[], undeclared: string | undefined): void {
    const { code } = this;
    const keys = [...tree.keys()];
    const level = parents.length + 1;
    const table = code.constant(new TokenTable(keys, ":"), "keys");
    const seen = keys.map((key) => tree.get(key) && code.variable("seen", "false"));
    const [found, previous] = [code.local("key"), code.variable("previous", `${UNKNOWN}`)];
    // Keys in the declared order run straight through the cases.
    const takes = (mark: number, key: string | undefined) =>
      key === undefined || keys.length > MAX_INLINED_KEYS ? "false" : code.takeKey(mark, key);

    code.refuseIf(`depth < ${level}`);
    const first = `let ${found} = ${takes(OPEN_BRACE, keys[0])} ? 0 : cursor.firstKey(${table})`;
    const next = `${found} = cursor.nextKey(${table}, ${previous})`;
    code.block(`for (${first}; ${found} !== ${END}; ${next}) switch (${found})`, () => {
      for (const [index, key] of keys.entries()) {
        code.block(`case ${index}:`, () => {
          const subtree = tree.get(key);
          if (!subtree) return this.#emitValue(parents, key);
          // A repeated parent replaces all that the first one held.
          code.refuseIf(`${seen[index]}`);
          code.add(`${seen[index]} = true;`);
          this.#emitParent(subtree, [...parents, key], undeclared);
        });
        code.add(`if (!${takes(COMMA, keys[index + 1])}) { ${previous} = ${index}; continue; }`);
      }
      code.block("default:", () => this.#emitUnknown(level, undeclared));
    });
  }

  #emitParent(tree: KeyTree, path: readonly string[], undeclared: string | undefined): void {
    const { code } = this;
    const inner = undeclared && code.variable("undeclared", "null");
    code.block("if (!cursor.takeNull())", () => {
      if (inner) code.add(`${inner} = {};`);
      this.#emitKeys(tree, path, inner);
    });
    if (inner) code.add(assignKey(`(${undeclared} ??= {})`, quote(path.at(-1) ?? ""), inner, code));
  }

  #emitUnknown(level: number, undeclared: string | undefined): void {
    const { code } = this;
    if (!undeclared) {
      code.refuseIf(`${this.shape.unknownKeys === "reject"}`);
      return code.add(`cursor.skipValue(depth - ${level});`);
    }
    const isExact = !this.#rest || needsExactNumbers(this.#rest.codec);
    const key = code.variable("key", "cursor.unknownKey()");
    const value = code.variable("value", `cursor.json(depth - ${level}, ${isExact})`);
    code.add(assignKey(`(${undeclared} ??= {})`, key, value, code));
  }

  #emitValue(parents: readonly string[], key: string): void {
    const { code } = this;
    const level = parents.length + 1;
    const slot = [...this.#slots.values()].find(({ field }) => hasName(field, parents, key));
    const tag = level === 1 ? tagsOf(this.shape).find((each) => each.key === key) : undefined;
    if (tag) {
      const start = slot && code.variable("start", "cursor.position");
      const table = code.constant(new TokenTable([tag.value], ""), "tag");
      code.refuseIf(`cursor.choice(${table}) !== 0`);
      if (!start) return;
      code.add(`cursor.position = ${start};`);
    }
    if (!slot) return code.add(`cursor.skipValue(depth - ${level});`);

    const { field, value, rank } = slot;
    const ownRank = [field.key, ...field.aliases].indexOf(key);
    if (rank) code.add(`if (${rank} < ${ownRank}) cursor.skipValue(depth - ${level});`, "else");
    if (field.nullIsAbsent) {
      // After a value under the same name, null would have to take that back.
      const isRepeated = rank ? `${rank} === ${ownRank}` : `${value} !== ${absent(code)}`;
      code.block("if (cursor.takeNull())", () => code.refuseIf(isRepeated));
      code.add("else");
    }
    code.block("", () => {
      if (rank) code.add(`${rank} = ${ownRank};`);
      code.read(field.codec, value, level);
    });
  }

  /** Returns the name of the variable that holds the field's value, once all keys are read. */
  #valueOf(field: Field): string {
    const { code } = this;
    const { flattened, isRequired } = field;
    const slotOf = (leaf: Field) => (this.#slots.get(leaf) as Slot).value;
    if (!flattened) {
      if (isRequired) code.refuseIf(`${slotOf(field)} === ${absent(code)}`);
      return slotOf(field);
    }
    const value = code.variable("value", absent(code));
    const sent = leavesOf(flattened.fields).map((leaf) => `${slotOf(leaf)} !== ${absent(code)}`);
    code.block(`if (${[isRequired, ...sent].join(" || ")})`, () => {
      const values = flattened.fields.map((inner) => this.#valueOf(inner));
      code.add(`${value} = ${emitInstance(flattened, values, code)};`);
    });
    return value;
  }
}

function leavesOf(fields: readonly Field[]): Field[] {
  return fields.flatMap((field) => (field.flattened ? leavesOf(field.flattened.fields) : field));
}

function hasName(field: Field, parents: readonly string[], key: string): boolean {
  const isHere =
    field.parents.length === parents.length &&
    field.parents.every((parent, index) => parent === parents[index]);
  return isHere && (field.key === key || field.aliases.includes(key));
}
