import type { Field } from "../codec/codec.js";

/** The changes that a patch makes to objects, kept so that they can be taken back. */
export class Edits {
  readonly #undos: (() => void)[] = [];
  readonly #commits: (() => void)[] = [];

  /** @param isDryRun Only check the data: change nothing, and run no `create` or `check`. */
  constructor(readonly isDryRun: boolean) {}

  /** Call before changing `fields` of `target`. */
  remember(target: object, fields: readonly Field[]): void {
    // A setter may store what it gets anywhere, so both the properties and the getters are saved.
    const properties = Object.getOwnPropertyDescriptors(target);
    const accessors = fields
      .filter(({ member, model }) => model.kind === "field" && !Object.hasOwn(properties, member))
      .map((field) => ({ field, value: field.get(target) }));
    this.onUndo(() => {
      for (const { field, value } of accessors) {
        if (!Object.is(field.get(target), value)) field.set(target, value);
      }
      for (const key of Reflect.ownKeys(target)) {
        if (!Object.hasOwn(properties, key)) Reflect.deleteProperty(target, key);
      }
      Object.defineProperties(target, properties);
    });
  }

  onUndo(undo: () => void): void {
    this.#undos.push(undo);
  }

  /** Holds back a change that no `check` can see, so that it needs no undo. */
  readonly onCommit = (action: () => void): void => void this.#commits.push(action);

  commit(): void {
    for (const action of this.#commits) action();
  }

  undo(): void {
    for (const undo of this.#undos.toReversed()) undo();
  }
}
