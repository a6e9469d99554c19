// How the mapper and Nest's `ValidationPipe` share an argument: the mapper builds the instance, and
// the pipe runs its class-validator rules on that, whichever of the two comes first.
import { type ArgumentMetadata, type ParseArrayPipe, ValidationPipe } from "@nestjs/common";
import { isPlainObject } from "../../json/value.js";
import type { Class } from "../../model/type.js";
import {
  type ArgumentType,
  argumentTypeOf,
  isMappedClass,
  isMappedInstance,
} from "../declarations.js";
import * as nest from "../internals/validation-pipe.js";
import { type ArgumentMapper, typeOf } from "./argument-mapper.js";
import { valuesOfPatch } from "./merge-patch.js";
import { currentOrigin } from "./origin.js";
import { isResult } from "./results.js";

/** An argument that passed pipes of no known application, and so could not be mapped there. */
interface Postponed {
  readonly input: unknown;
  readonly pipes: readonly ValidationPipe[];
}

/** By pipe, or by prototype for a class of pipes that is built for each request. */
const mappers = new WeakMap<object, ArgumentMapper>();
const postponed = new WeakMap<object, Postponed>();

/** Makes these pipes, and those that they hold, leave mapped classes to `mapper`. */
export function shareArguments(pipes: Iterable<unknown>, mapper: ArgumentMapper): void {
  nest.interceptValidationPipes(transformMapped);
  for (const pipe of pipes) {
    const item = nest.itemTypeOf(pipe);
    if (isMappedClass(item)) mapListsOf(item, pipe as ParseArrayPipe, mapper);
    for (const each of nest.validationPipesIn(pipe)) {
      const prototype = Object.getPrototypeOf(each) as object;
      const standsForClass = !nest.isBuilt(each) && prototype !== ValidationPipe.prototype;
      mappers.set(standsForClass ? prototype : each, mapper);
    }
  }
}

/** Maps an argument in one of our pipes, and runs the rules that earlier pipes had to put off. */
export function mapAndCatchUp(
  mapper: ArgumentMapper,
  value: unknown,
  type: ArgumentType,
  argument: ArgumentMetadata,
): unknown {
  const earlier = postponed.get(value as object);
  if (!earlier) return mapper.map(value, type, argument);
  return withRulesOf(earlier.pipes, mapper.map(earlier.input, type, argument));
}

function transformMapped(
  pipe: ValidationPipe,
  value: unknown,
  argument: ArgumentMetadata,
): Promise<unknown> | undefined {
  const type = typeOf(argument) ?? typeByOptions(pipe, argument);
  if (!type) return undefined;
  // A custom decorator may give an instance, such as the user that a guard has loaded.
  const isReady = argument.type === "custom" && !type.isDeclared && isMappedInstance(value);
  if (isReady || isResult(value, type)) return withRulesOf([pipe], value);

  const mapper = mappers.get(pipe) ?? mappers.get(Object.getPrototypeOf(pipe) as object);
  if (!mapper) return postpone(pipe, value, type, argument);
  return Promise.resolve(mapAndCatchUp(mapper, value, type, argument)).then((result) =>
    withRulesOf([pipe], result),
  );
}

function typeByOptions(pipe: ValidationPipe, argument: ArgumentMetadata): ArgumentType | undefined {
  const { type: source, metatype, schema } = argument as ArgumentMetadata & { schema?: unknown };
  if (source === "custom" && !nest.validatesCustomArguments(pipe)) return undefined;
  const type = argumentTypeOf(nest.expectedTypeOf(pipe) ?? metatype, schema);
  return type && currentOrigin()?.body !== "foreign" ? type : undefined;
}

/** Only for a declared argument is a pipe of ours sure to follow. Any other is checked as ever. */
async function postpone(
  pipe: ValidationPipe,
  value: unknown,
  type: ArgumentType,
  argument: ArgumentMetadata,
): Promise<unknown> {
  const { input, pipes } = postponed.get(value as object) ?? { input: value, pipes: [] };
  const output = type.isDeclared ? value : await nest.transformAsEver(pipe, value, argument);
  if (Object(output) === output)
    postponed.set(output as object, { input, pipes: [...pipes, pipe] });
  return output;
}

function mapListsOf(item: Class, pipe: ParseArrayPipe, mapper: ArgumentMapper): void {
  const type: ArgumentType = { type: [item], isDeclared: false };
  nest.interceptParseArrayPipe(pipe, async (inner, list, argument) =>
    withRulesOf([inner], typeOf(argument) ? list : mapper.map(list, type, argument)),
  );
}

async function withRulesOf(pipes: readonly ValidationPipe[], result: unknown): Promise<unknown> {
  for (const pipe of pipes) await nest.checkRules(pipe, instancesIn(result));
  return result;
}

/** The outermost instances. What lies inside one is for its `@ValidateNested` to reach. */
function instancesIn(value: unknown): object[] {
  if (typeof value !== "object" || value === null) return [];
  if (isMappedInstance(value)) return [value];
  return partsOf(value).flatMap(instancesIn);
}

function partsOf(value: object): unknown[] {
  if (value instanceof Set || value instanceof Map) return [...(value as Set<unknown>).values()];
  if (Array.isArray(value) || isPlainObject(value)) return Object.values(value);
  return [valuesOfPatch(value)];
}
