import type { MessageFunction } from "../errors/wording.js";
import type { Fields, TypeLike } from "./type.js";

/** How a member's name becomes its key, where `@Prop` gives none. */
export type Naming = "snake_case" | "kebab-case" | "PascalCase" | ((member: string) => string);

/** What happens to a key that no field declares. */
export type UnknownKeys = "ignore" | "reject" | "keep";

/** Which end of an API a mapper is on. A client reads `readOnly` fields, and sends `writeOnly` ones. */
export type Side = "server" | "client";

/** Options of `@Prop`. */
export interface PropOptions {
  /** `true`: the key may be absent. `false`: it is required, even with an initializer. */
  readonly optional?: boolean;
  /** Older keys, tried in order when the current one is absent. Never written. */
  readonly aliases?: readonly string[];
  /** Where the value sits in nested objects: `["a", "b"]` is `{"a": {"b": …}}`. */
  readonly path?: readonly string[];
  /**
   * The keys of this field's class or union sit directly in the parent's object. A record or a map
   * gets the keys that no other field takes.
   */
  readonly flatten?: boolean;
  /** Unless the type is nullable, `null` counts as absent. Overrides the class and the mapper. */
  readonly nullAsAbsent?: boolean;
  /** Written, never read. */
  readonly readOnly?: boolean;
  /** Read, never written, and never shown in an error. */
  readonly writeOnly?: boolean;
  /** Mapped only in calls that name one of these groups. */
  readonly groups?: readonly string[];
  /** Your own wording of this field's issues. A function may return `undefined` to keep the default. */
  readonly message?: string | MessageFunction;
  /** Text for JSON Schema and OpenAPI. */
  readonly description?: string;
  /** Examples for JSON Schema and OpenAPI, as they stand in the JSON. */
  readonly examples?: readonly unknown[];
  /** Marks the field as deprecated in JSON Schema and OpenAPI. It is mapped as before. */
  readonly deprecated?: boolean;
}

/** A broken rule: a message about the whole object, or about one of its fields. */
export type CheckProblem<T> =
  string | { readonly field: keyof T & string; readonly message: string };

/** Options of `@ObjectLike`, for a class whose instances are `T`. */
export interface ObjectOptions<T> {
  /** Overrides the mapper's `naming`. Subclasses inherit it. */
  readonly naming?: Naming;
  /** Overrides the mapper's `unknownKeys`. Subclasses inherit it. */
  readonly unknownKeys?: UnknownKeys;
  /** Overrides the mapper's `nullAsAbsent`. Subclasses inherit it. */
  readonly nullAsAbsent?: boolean;
  /** Builds the instance from the checked fields, in place of `new` and assignment. */
  readonly create?: (fields: Fields<T>) => T;
  /** A rule across fields, run on each instance that is read. Returns what is wrong, if anything. */
  readonly check?: (value: T) => CheckProblem<T> | readonly CheckProblem<T>[] | undefined | void;
  /** Makes this class stand for a union of its subclasses: a `t.tagged` or a `t.oneOf`. */
  readonly variants?: () => TypeLike;
}

/** Options of `@MapKey` on a class whose instances are `T`. */
export interface KeyConversion<T> {
  readonly toKey: (value: T) => string;
  /** What it throws becomes an issue. */
  readonly fromKey: (key: string) => T;
}
