// Classes that are not mapped, and hold instances that are.
import { Exclude } from "class-transformer";
import { ash, type Trainer } from "./models.js";

export class Wrapper {
  constructor(readonly inner: unknown) {}
}

export class Hidden {
  readonly #inner: unknown;
  constructor(inner: unknown) {
    this.#inner = inner;
  }
  toJSON() {
    return { inner: this.#inner };
  }
}

export class Entity {
  @Exclude() password = "secret";
  owner = ash();
}

/** A page of a client library, which can also fetch the pages after it. */
export class Cursor {
  items = [ash()];
  async *[Symbol.asyncIterator]() {
    yield* this.items;
  }
}

export class Roster extends Array<Trainer> {
  toJSON() {
    return { first: this[0] };
  }
}
