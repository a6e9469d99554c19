/**
 * Each variant of a union maps the same parts again, so nested unions would take exponential time.
 * While the outermost one is at work, this remembers what the inner ones made of each object.
 */
export class UnionMemo {
  #openUnions = 0;
  #results: Map<object, Map<unknown, unknown>> | undefined;

  enter(): void {
    this.#openUnions++;
  }

  leave(): void {
    if (--this.#openUnions === 0) this.#results = undefined;
  }

  /** The results of `union` so far, if it is inside another. */
  resultsOf(union: object): Map<unknown, unknown> | undefined {
    if (this.#openUnions === 0) return undefined;
    this.#results ??= new Map();
    let results = this.#results.get(union);
    if (!results) this.#results.set(union, (results = new Map<unknown, unknown>()));
    return results;
  }
}
