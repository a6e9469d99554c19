import type { Codec, Field, ObjectShape } from "../../../codec/codec.js";
import { isUnset, refusesUndefined, tagsOf } from "../../../compiler/traits.js";
import { restFieldOf, withRest } from "../../../compiler/undeclared-keys.js";
import { quote } from "../../../json/quote.js";
import type { Dictionary } from "../../../json/value.js";
import { writeKeptKeys } from "../../../types/object/kept-keys.js";
import { CHARACTERS } from "../../characters.js";
import { isIndex } from "../key-order.js";
import {
  hasFixedOrder,
  isAlwaysWritten,
  type Leaf,
  leavesOf,
  type Member,
  membersOf,
} from "./members.js";
import type { WriterSource } from "./writer-source.js";

const { OPEN_BRACE, CLOSE_BRACE } = CHARACTERS;

export function canWriteObject(shape: ObjectShape): boolean {
  if (shape.spreading && !restFieldOf(shape)) return false;
  return hasFixedOrder(leavesOf(shape));
}

/** Appends the object in the variable `input`. */
export function emitObjectWriter(codec: Codec, shape: ObjectShape, code: WriterSource): void {
  new ObjectWriter(codec, shape, code).emit();
}

class ObjectWriter {
  /** The variable that holds each flattened field's value, or undefined. */
  readonly #owners = new Map<Field | undefined, string>([[undefined, "input"]]);

  constructor(
    private readonly codec: Codec,
    private readonly shape: ObjectShape,
    private readonly code: WriterSource,
  ) {}

  emit(): void {
    const { shape, code } = this;
    this.#leaveToCodecIf(`!${code.isExactly("input", shape)}`);
    this.#emitOwners(shape, "input");
    const undeclared = this.#emitUndeclared();
    code.refuseIf("depth < 1");

    const members = membersOf(leavesOf(shape), 0, shape.constants);
    const last = members.at(-1);
    const endIsKnown = !undeclared && (!last || isAlwaysThere(last));
    code.text("{");
    for (const member of members)
      this.#emitMember(member, 1, endIsKnown && member === last ? "}" : ",");
    if (undeclared) code.add(`output.members(${undeclared});`);
    if (!endIsKnown) code.add(`output.close(${CLOSE_BRACE});`);
    else if (!last) code.text("}");
  }

  /** Only before any of the object is written. */
  #leaveToCodecIf(condition: string): void {
    this.code.block(`if (${condition})`, () => {
      this.code.writeThroughJson(this.codec, "input", 0);
      this.code.add("return;");
    });
  }

  #emitOwners({ fields }: ObjectShape, owner: string): void {
    const { code } = this;
    for (const field of fields) {
      if (!field.flattened) continue;
      const value = code.variable("owner", `${owner} && ${code.member(owner, field)}`);
      const isAbsent = field.isRequired ? `!${owner}` : isUnset(value, field);
      code.add(`if (${isAbsent}) ${value} = undefined;`, "else");
      this.#leaveToCodecIf(`!${code.isExactly(value, field.flattened)}`);
      this.#owners.set(field, value);
      this.#emitOwners(field.flattened, value);
    }
  }

  /** Returns the name of the variable that holds the JSON of all keys that follow the fields. */
  #emitUndeclared(): string | undefined {
    const { shape, code } = this;
    const rest = restFieldOf(shape);
    if (!rest && shape.unknownKeys !== "keep") return undefined;
    const json = code.variable("undeclared", "{}");
    if (rest) {
      const value = code.variable("value", code.member("input", rest));
      code.block(`if (${rest.isRequired} || !(${isUnset(value, rest)}))`, () => {
        code.applyCodec(rest.codec, "write", value, 0);
        const reserved = code.constant(shape.spreading?.reserved, "reserved");
        code.store(json, code.call(withRest, json, value, reserved));
      });
    }
    const ownShape = code.constant(shape, "shape");
    if (shape.unknownKeys === "keep")
      code.store(json, code.call(writeKeptKeys, ownShape, "input", json, "walk", "depth - 1"));
    this.#leaveToCodecIf(code.call(goesBetweenFields, json, ownShape));
    return json;
  }

  #emitMember({ key, tag, leaf, below }: Member, level: number, separator: string): void {
    const { code } = this;
    const label = `${quote(key)}:`;
    if (tag) {
      if (leaf) this.#whereSet(leaf, (value) => this.#emitTagCheck(leaf, value, tag.value));
      return code.text(label + quote(tag.value) + separator);
    }
    if (below) return this.#emitParent(label, below, level, separator);
    if (!leaf) return;

    this.#whereSet(leaf, (value) => {
      const ownTag = level === 1 && tagsOf(this.shape).find((each) => each.key === key);
      if (ownTag) {
        this.#emitTagCheck(leaf, value, ownTag.value);
        return code.text(label + quote(ownTag.value) + separator);
      }
      const start = leaf.omitsNull ? code.mark() : undefined;
      code.text(label);
      code.write(leaf.field.codec, value, level);
      if (!start) return code.text(separator);
      code.add(`if (output.endsWithNull()) output.position = ${start};`);
      code.block("else", () => code.text(separator));
    });
  }

  #emitTagCheck({ field }: Leaf, value: string, tag: string): void {
    this.code.applyCodec(field.codec, "write", value, 1);
    this.code.refuseIf(`${value} !== ${quote(tag)}`);
  }

  /** An object that a path leads through is left out if nothing is written into it. */
  #emitParent(label: string, below: readonly Leaf[], level: number, separator: string): void {
    const { code } = this;
    const start = code.mark();
    code.text(`${label}{`);
    for (const member of membersOf(below, level, [])) this.#emitMember(member, level + 1, ",");
    code.add(
      `if (output.bytes[output.position - 1] === ${OPEN_BRACE}) output.position = ${start};`,
    );
    code.block("else", () => {
      code.add(`output.close(${CLOSE_BRACE});`);
      code.text(separator);
    });
  }

  /** Runs `emitUse` on the variable that holds the leaf's value, for when it has one. */
  #whereSet({ field, owners }: Leaf, emitUse: (value: string) => void): void {
    const { code } = this;
    const owner = this.#owners.get(owners.at(-1)) as string;
    const emitField = () => {
      const value = code.variable("value", code.member(owner, field));
      const use = () => {
        if (field.parents.length > 0) code.refuseIf(`depth <= ${field.parents.length}`);
        emitUse(value);
      };
      if (!field.isRequired) return code.block(`if (!(${isUnset(value, field)}))`, use);
      if (field.nullIsAbsent || !refusesUndefined(field.codec))
        code.refuseIf(isUnset(value, field));
      use();
    };
    if (owners.every(({ isRequired }) => isRequired)) emitField();
    else code.block(`if (${owner})`, emitField);
  }
}

function isAlwaysThere({ tag, leaf, below = [] }: Member): boolean {
  return tag !== undefined || (leaf ? [leaf] : below).some(isAlwaysWritten);
}

/** An object puts an index before its other keys, and a kept key may belong inside a path. */
function goesBetweenFields(undeclared: Dictionary, { keys }: ObjectShape): boolean {
  for (const key in undeclared) if (isIndex(key) || keys.has(key)) return true;
  return false;
}
