import type { TypeLike } from "classlike";
import type { Draw } from "./draw.js";

/** Good JSON, and what reading and then writing it must give. The library has no say in either. */
export interface Sample<T = unknown> {
  readonly json: T;
  readonly written: T;
}

/** A type, and the means to draw its data. */
export interface Model<T = unknown> {
  readonly type: TypeLike;
  readonly label: string;
  readonly sample: () => Sample<T>;
}

/** Draws the model of a field or an item, one level further down. */
export type Nested = () => Model;

export type ModelMaker = (draw: Draw, nested: Nested) => Model;

export type Dictionary = Record<string, unknown>;

export function same<T>(json: T): Sample<T> {
  return { json, written: json };
}

export function both<A, B>({ json, written }: Sample<A>, change: (side: A) => B): Sample<B> {
  return { json: change(json), written: change(written) };
}

export function listOf(items: readonly Sample[]): Sample<unknown[]> {
  return { json: items.map(({ json }) => json), written: items.map(({ written }) => written) };
}

/** Assignment would take `__proto__` for the prototype. */
export function put(holder: object, key: PropertyKey, value: unknown): void {
  Reflect.defineProperty(holder, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}
