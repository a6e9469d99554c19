import type { ArgumentMetadata, FactoryProvider, ModuleMetadata } from "@nestjs/common";
import type { Coercion } from "../codec/scope.js";
import type { MappingError } from "../errors/mapping-error.js";
import type { MapperOptions } from "../mapper/options.js";
import { FLAG, type OptionRules, TEXT_LIST } from "../model/option-rules.js";

/** Options of `JsonMapperModule`: a mapper's, but for `inject`, which asks Nest's container. */
export interface JsonMapperModuleOptions<Mode extends Coercion = boolean> extends Omit<
  MapperOptions<Mode>,
  "inject"
> {
  /** Gives what to throw for a bad argument, in place of the usual 400. */
  readonly exceptionFactory?: (error: MappingError, argument: ArgumentMetadata) => Error;
  /** Refuse to start where the audit would log a warning. Default false. */
  readonly strict?: boolean;
}

/** Options of `JsonMapperModule.forRootAsync`. */
export interface JsonMapperModuleAsyncOptions<Mode extends Coercion = boolean> {
  /** The modules that export what `inject` names. */
  readonly imports?: ModuleMetadata["imports"];
  /** The arguments of `useFactory`. */
  readonly inject?: FactoryProvider["inject"];
  readonly useFactory: (
    ...services: never[]
  ) => JsonMapperModuleOptions<Mode> | Promise<JsonMapperModuleOptions<Mode>>;
}

/** Options of `@JsonBody`, `@JsonQuery`, `@JsonParam` and `@JsonHeaders`. */
export interface ArgumentOptions {
  /** Also read the fields of these groups. */
  readonly groups?: readonly string[];
  /** The body or the named value may be absent, and the argument is then undefined. */
  readonly optional?: boolean;
}

/** Options of `@JsonMergePatch`. */
export interface MergePatchOptions {
  /** Also patch the fields of these groups. */
  readonly groups?: readonly string[];
}

/** Options of `@JsonResponse`. */
export interface ResponseOptions {
  /** Also write the fields of these groups. */
  readonly groups?: readonly string[];
}

export const MODULE_OPTIONS = Symbol("JsonMapperModuleOptions");

export const ARGUMENT_OPTIONS: OptionRules<ArgumentOptions> = { groups: TEXT_LIST, optional: FLAG };
export const RESPONSE_OPTIONS: OptionRules<ResponseOptions> = { groups: TEXT_LIST };
export const MERGE_PATCH_OPTIONS: OptionRules<MergePatchOptions> = { groups: TEXT_LIST };
