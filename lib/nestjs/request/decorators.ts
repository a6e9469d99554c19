import { Body, Param, Query } from "@nestjs/common";
import { PARAMTYPES_METADATA } from "@nestjs/common/constants.js";
import { assertOptions } from "../../model/option-rules.js";
import type { TypeLike } from "../../model/type.js";
import { standInFor } from "../declarations.js";
import { metadata } from "../handler.js";
import { ARGUMENT_OPTIONS, type ArgumentOptions } from "../options.js";
import { DeclaredArgumentPipe } from "./declared-pipe.js";
import { JsonMapperPipe } from "./pipe.js";

type Whole = [type: TypeLike, options?: ArgumentOptions];
type Named = [name: string, ...Whole];

/** `@Body()` or `@Payload()`, with a type that the compiler cannot name, or with groups. */
export function JsonBody(type: TypeLike, options?: ArgumentOptions): ParameterDecorator {
  return declare("@JsonBody", Body, [type, options]);
}

/** `@Query()`, with a type that the compiler cannot name, or with groups. */
export function JsonQuery(type: TypeLike, options?: ArgumentOptions): ParameterDecorator;
/** `@Query(name)`, coerced to a type and checked. */
export function JsonQuery(
  name: string,
  type: TypeLike,
  options?: ArgumentOptions,
): ParameterDecorator;
export function JsonQuery(...given: Whole | Named): ParameterDecorator {
  return declare("@JsonQuery", Query, given);
}

/** `@Param()`, with a type that the compiler cannot name, or with groups. */
export function JsonParam(type: TypeLike, options?: ArgumentOptions): ParameterDecorator;
/** `@Param(name)`, coerced to a type and checked. */
export function JsonParam(
  name: string,
  type: TypeLike,
  options?: ArgumentOptions,
): ParameterDecorator;
export function JsonParam(...given: Whole | Named): ParameterDecorator {
  return declare("@JsonParam", Param, given);
}

function declare(owner: string, source: typeof Body, given: Whole | Named): ParameterDecorator {
  const [name, type, options = {}] = isNamed(given) ? given : [undefined, ...given];
  assertOptions(owner, options, ARGUMENT_OPTIONS);
  // The first is here for its start-up hook, which an application without the module needs.
  const pipes = [JsonMapperPipe, DeclaredArgumentPipe];
  const extract = name === undefined ? source(...pipes) : source(name, ...pipes);

  return (prototype, key, index) => {
    extract(prototype, key, index);
    // The compiler has recorded the parameters' classes by now, if it records them at all.
    const types = [...(metadata<unknown[]>(PARAMTYPES_METADATA, prototype, key as string) ?? [])];
    types[index] = standInFor(type, options);
    Reflect.defineMetadata(PARAMTYPES_METADATA, types, prototype, key as string);
  };
}

function isNamed(given: Whole | Named): given is Named {
  return typeof given[0] === "string";
}
