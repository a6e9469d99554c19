import type { OptionRule } from "../model/option-rules.js";
import type { Naming, Side, UnknownKeys } from "../model/options.js";
import type { Class, ServiceToken, Type } from "../model/type.js";
import type { Codec, ObjectLinker, Shape } from "./codec.js";
import type { Direction, Step } from "./walk.js";

/** Generates the success path of a class or a container; gives nothing where the runtime forbids that. */
export type Compile = (shape: Shape, direction: Direction) => Step | undefined;

/** Whether values are read from text, and whether as a browser sends a form. */
export type Coercion = boolean | "form";

/** The options that change what a codec does. Each combination has codecs of its own. */
export interface Profile {
  readonly direction: Direction;
  readonly naming: Naming | undefined;
  readonly unknownKeys: UnknownKeys;
  readonly omitNull: boolean;
  readonly nullAsAbsent: boolean;
  readonly coerce: Coercion;
  readonly side: Side;
  readonly groups: readonly string[];
  /** The mapper's services, by token. */
  readonly inject: ((token: ServiceToken) => unknown) | undefined;
  readonly compile: Compile | undefined;
  /** What a codec reads a scalar as, or `INVALID`. It may be called while linking. */
  readonly probe: (codec: Codec, json: string | null) => unknown;
}

/** What a type sees while it turns into a codec: the field that it is on, and the mapper. */
export interface Scope extends ObjectLinker {
  readonly profile: Profile;
  resolve(type: unknown): Codec;
  /** Resolves a type at some later time, as when only a value can say which is needed. */
  readonly resolveLater: (type: unknown) => Codec;
  /** What `() => X` returns, or the type itself if it is no such function. */
  unwrap(type: unknown): unknown;
  /** A class, with the codecs that its `t.param`s stand for. */
  instantiate(type: Class<object>, args: readonly Codec[]): Codec;
  param(index: number): Codec;
  /** Records a definition mistake, and returns a stand-in so that the search for more goes on. */
  mistake(problem: string, fix: string): Codec;
  /** The options to use, or undefined once a mistake is recorded for each bad one. */
  options<Options>(
    owner: string,
    given: Options,
    rules: Record<string, OptionRule>,
  ): Options | undefined;
}

/** The scope of a class, or of one of its members. */
export type ScopeOf = (member?: string) => Scope;

export interface TypeDefinition<T = unknown> extends Type<T> {
  readonly resolve: (scope: Scope) => Codec;
}

export function defineType<T>(resolve: (scope: Scope) => Codec): Type<T> {
  const definition: TypeDefinition<T> = { "~classlike": 1, resolve };
  return Object.freeze(definition);
}

const refuseToRun = (): never => {
  throw new Error("A type with a definition mistake was used.");
};

/** Stands in for a type with a mistake. It fits everywhere, so one mistake is reported once. */
export const MISTAKEN: Codec = {
  name: "?",
  read: refuseToRun,
  write: refuseToRun,
  isKey: true,
  withTag: () => MISTAKEN,
};

/** Stands in for a type that could not be had, once that is reported. */
export const MISTAKEN_TYPE = defineType(() => MISTAKEN);
