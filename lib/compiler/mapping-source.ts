import type { Field, ObjectShape } from "../codec/codec.js";
import { INVALID } from "../codec/walk.js";
import { quote } from "../json/quote.js";
import { isInheritedKey, isJsonObject } from "../json/value.js";
import type { Class } from "../model/type.js";
import { Source } from "./source.js";

/** The body of a function that maps a value or a text, and has `walk` and `depth` for parameters. */
export abstract class MappingSource extends Source {
  readonly invalid = this.constant(INVALID, "INVALID");
  readonly #keysRead = new Set<string>();

  /** Leaves the function, as one that did not succeed, if the condition holds. */
  abstract refuseIf(condition: string): void;

  /** Stores the result of a step in the variable `name`, and refuses if that is `INVALID`. */
  store(name: string, result: string): void {
    this.refuseIf(`(${name} = ${result}) === ${this.invalid}`);
  }

  /** Code for a key of the object in the variable `owner`, with nothing from `Object.prototype`. */
  key(owner: string, key: string): string {
    const value = `${owner}[${quote(key)}]`;
    if (isInheritedKey(key))
      return `(Object.hasOwn(${owner}, ${quote(key)}) ? ${value} : undefined)`;
    this.#keysRead.add(key);
    return value;
  }

  /** Code for the field's value in the variable `owner`. */
  member(owner: string, field: Field): string {
    if (field.isProperty && !isInheritedKey(field.member)) return this.key(owner, field.member);
    return this.call(field.get, owner);
  }

  /** Code that holds if the variable `name` cannot stand for an object. `usual` is its likely class. */
  isNoObject(name: string, usual: Class = Object): string {
    return `${name}?.constructor !== ${this.constant(usual, "Class")} && !${this.call(isJsonObject, name)}`;
  }

  /** Code that holds for an instance of the very class, or a plain object. A subclass may hide fields. */
  isExactly(name: string, { source: { model } }: ObjectShape): string {
    const classes = [...new Set([model.type ?? Object, Object])];
    const tests = classes.map((type) => `${name}?.constructor === ${this.constant(type, "Class")}`);
    return `(${tests.join(" || ")})`;
  }

  /**
   * Code that holds once `Object.prototype` has gained a key that the function reads. V8 decides it
   * while optimising, so it costs nothing.
   */
  protected isPolluted(): string {
    const prototype = this.constant(Object.prototype, "prototype");
    const tests = Array.from(this.#keysRead, (key) => `${prototype}[${quote(key)}] !== undefined`);
    return tests.join(" || ") || "false";
  }
}
