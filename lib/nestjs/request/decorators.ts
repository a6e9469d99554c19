import { Body, createParamDecorator, Param, Query } from "@nestjs/common";
import { assertOptions } from "../../model/option-rules.js";
import type { TypeLike } from "../../model/type.js";
import { type ArgumentType, metatypeFor } from "../declarations.js";
import { putMetadata } from "../internals/metadata.js";
import type { HttpRequest } from "../internals/platform.js";
import { withParamTypes } from "../internals/routes.js";
import { mergePatchOf } from "../mapped-types/merge-patch.js";
import {
  ARGUMENT_OPTIONS,
  type ArgumentOptions,
  MERGE_PATCH_OPTIONS,
  type MergePatchOptions,
} from "../options.js";
import { DeclaredArgumentPipe } from "./declared-pipe.js";
import { JsonMapperPipe } from "./pipe.js";

type Whole = [type: TypeLike, options?: ArgumentOptions];
type Named = [name: string, ...Whole];
type Extractor = (...nameAndPipes: never[]) => ParameterDecorator;

// Unlike `@Headers()`, a custom decorator takes pipes.
const PipedHeaders = createParamDecorator((name: string | undefined, context) => {
  const { headers } = context.switchToHttp().getRequest<HttpRequest>();
  return name ? headers[name.toLowerCase()] : headers;
});

/** `@Body()` or `@Payload()`, with a type that the compiler cannot name, or with groups. */
export function JsonBody(type: TypeLike, options?: ArgumentOptions): ParameterDecorator;
/** `@Body(name)` or `@Payload(name)`, checked as a type. */
export function JsonBody(
  name: string,
  type: TypeLike,
  options?: ArgumentOptions,
): ParameterDecorator;
export function JsonBody(...given: Whole | Named): ParameterDecorator {
  return declare("@JsonBody", Body, given);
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

/** The headers that a class names, in any letter case, coerced and checked. */
export function JsonHeaders(type: TypeLike, options?: ArgumentOptions): ParameterDecorator;
/** `@Headers(name)`, coerced to a type and checked. */
export function JsonHeaders(
  name: string,
  type: TypeLike,
  options?: ArgumentOptions,
): ParameterDecorator;
export function JsonHeaders(...given: Whole | Named): ParameterDecorator {
  return declare("@JsonHeaders", PipedHeaders, given, { isFromHeaders: true });
}

/** A body that is a JSON Merge Patch (RFC 7396) for a class. The argument is a `MergePatch`. */
export function JsonMergePatch(
  type: TypeLike,
  options: MergePatchOptions = {},
): ParameterDecorator {
  assertOptions("@JsonMergePatch", options, MERGE_PATCH_OPTIONS);
  return declare("@JsonMergePatch", Body, [mergePatchOf(type), options], { patched: type });
}

function declare(
  owner: string,
  source: Extractor,
  given: Whole | Named,
  traits?: Pick<ArgumentType, "isFromHeaders" | "patched">,
): ParameterDecorator {
  const [name, type, options = {}] = isNamed(given) ? given : [undefined, ...given];
  assertOptions(owner, options, ARGUMENT_OPTIONS);
  // The first is here for its start-up hook, which an application without the module needs.
  const pipes = [JsonMapperPipe, DeclaredArgumentPipe];
  const extract = source(...((name === undefined ? pipes : [name, ...pipes]) as never[]));

  return (prototype, key, index) => {
    extract(prototype, key, index);
    // The compiler has recorded the parameters' classes by now, if it records them at all.
    const metatype = metatypeFor({ ...options, ...traits, type });
    putMetadata(withParamTypes(prototype, key as string, [[index, metatype]]));
  };
}

function isNamed(given: Whole | Named): given is Named {
  return typeof given[0] === "string";
}
