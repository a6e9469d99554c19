import { type ArgumentMetadata, ValidationPipe } from "@nestjs/common";
import type { ApplicationConfig, ModulesContainer } from "@nestjs/core";
import { isPlainObject } from "../../json/value.js";
import { isMappedInstance } from "../declarations.js";
import { handlersIn } from "../handler.js";
import { typeOf } from "./map-argument.js";

// The mapper has already decided which fields exist, and a mapped class need have no rules.
const RULES_ALONE = { whitelist: false, forbidNonWhitelisted: false, forbidUnknownValues: false };

class Blank {}

export function validationPipesIn(
  modules: ModulesContainer,
  config: ApplicationConfig,
): Set<ValidationPipe> {
  const injectables = [...modules.values()].flatMap((module) => [...module.injectables.values()]);
  const pipes = [
    ...config.getGlobalPipes(),
    ...injectables.map(({ instance }): unknown => instance),
    ...handlersIn(modules).flatMap((handler) => handler.pipes),
  ];
  return new Set(pipes.filter((pipe) => pipe instanceof ValidationPipe));
}

/**
 * A `ValidationPipe` builds an instance of its own with class-transformer: from wire names if it
 * runs first, and as a lossy copy if it runs last. It has no option against that, so this replaces
 * its `transform`. A mapped argument goes to `map`, and the pipe only checks its rules.
 */
export function limitToRules(
  pipe: ValidationPipe,
  map: (value: unknown, argument: ArgumentMetadata) => unknown,
): void {
  // From the prototype, since a pipe that a decorator holds may have served another application.
  const stock = Object.getPrototypeOf(pipe) as ValidationPipe;
  pipe.transform = async (value: unknown, argument): Promise<unknown> => {
    if (!typeOf(argument)) return stock.transform.call(pipe, value, argument);
    const result = map(value, argument);
    await checkRules(pipe, instancesIn(result), argument);
    return result;
  };
}

/** The stock `transform` runs on a blank, so that it loads class-validator and words the errors. */
async function checkRules(
  pipe: ValidationPipe,
  instances: readonly object[],
  argument: ArgumentMetadata,
): Promise<void> {
  const validate = async (_blank: object, options: object) => {
    const checks = instances.map(async (each) =>
      pipe["validate"](each, { ...options, ...RULES_ALONE }),
    );
    return (await Promise.all(checks)).flat();
  };
  const checker: unknown = Object.assign(Object.create(pipe), { validate });
  await ValidationPipe.prototype.transform.call(checker, {}, { ...argument, metatype: Blank });
}

/** The outermost instances. What lies inside one is for its `@ValidateNested` to reach. */
function instancesIn(value: unknown): object[] {
  if (typeof value !== "object" || value === null) return [];
  if (isMappedInstance(value)) return [value];
  return partsOf(value).flatMap(instancesIn);
}

function partsOf(value: object): unknown[] {
  if (value instanceof Set || value instanceof Map) return [...(value as Set<unknown>).values()];
  return Array.isArray(value) || isPlainObject(value) ? Object.values(value) : [];
}
