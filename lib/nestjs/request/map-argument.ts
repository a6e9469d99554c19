import type { ArgumentMetadata } from "@nestjs/common";
import type { JsonMapper } from "../../mapper/mapper.js";
import { type ArgumentType, argumentTypeOf } from "../declarations.js";
import type { JsonMapperModuleOptions } from "../options.js";
import { BadInputException } from "./bad-input.js";
import { currentOrigin } from "./origin.js";
import { readArgument } from "./read.js";
import { box, isResult, remember } from "./results.js";

/** Maps an argument unless an earlier pipe has. The result of a declared one may be in a box. */
export function mapArgument(
  mapper: JsonMapper,
  { exceptionFactory }: JsonMapperModuleOptions,
  value: unknown,
  argument: ArgumentMetadata,
): unknown {
  const [type, { metatype }] = [typeOf(argument), argument];
  if (!type || !metatype || isResult(value, metatype)) return value;

  const result = readArgument(mapper, value, type, argument);
  if (!result.ok) {
    throw exceptionFactory?.(result.error, argument) ?? new BadInputException(result.error);
  }
  return remember(type.isDeclared ? box(result.value) : result.value, metatype);
}

/** Undefined for an argument that is none of the mapper's business in this call. */
export function typeOf(
  argument: ArgumentMetadata & { schema?: unknown },
): ArgumentType | undefined {
  if (argument.type === "custom") return undefined;
  const type = argumentTypeOf(argument.metatype, argument.schema);
  return type?.isDeclared || currentOrigin()?.kind !== "foreign" ? type : undefined;
}
