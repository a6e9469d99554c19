import * as common from "@nestjs/common";
import type { ApplicationConfig, ModulesContainer } from "@nestjs/core";
import { isClass } from "../../model/type.js";
import type { Handler } from "../handler.js";
import { enhancersIn, globalPipesOf } from "../internals/container.js";
import { type Parameter, pipesOn } from "../internals/routes.js";
import { itemTypeOf, validationPipesIn } from "../internals/validation-pipe.js";
import { DeclaredArgumentPipe } from "../request/declared-pipe.js";
import { isJsonMapperPipe } from "../request/pipe.js";

/** The pipes that one argument passes, by what they can do for it. */
export interface ArgumentPipes {
  readonly validation: readonly common.ValidationPipe[];
  /** The `items` of a `ParseArrayPipe`. */
  readonly itemType: unknown;
  /** Some pipe may run class-validator's rules: a `ValidationPipe`, or one of the user's. */
  readonly mayRunRules: boolean;
  /** The argument or its method has a pipe that was chosen for it, such as `ParseIntPipe`. */
  readonly hasOwnCheck: boolean;
  readonly hasSchemaPipe: boolean;
}

// From Nest 12.
const SchemaPipe: unknown = Reflect.get(common, "StandardSchemaValidationPipe");

export class Pipes {
  readonly #instances: ReadonlyMap<unknown, unknown>;
  readonly #global: readonly unknown[];

  constructor(modules: ModulesContainer, config: ApplicationConfig) {
    this.#instances = new Map(enhancersIn(modules));
    this.#global = globalPipesOf(config);
  }

  of(handler: Handler, parameter: Parameter): ArgumentPipes {
    const built = (pipe: unknown) => (isClass(pipe) && this.#instances.get(pipe)) || pipe;
    const own = [...pipesOn(handler.method), ...parameter.pipes].map(built);
    // Nest gives a gateway none of the global ones.
    const global = handler.transports.includes("ws") ? [] : this.#global;
    const all = [...global, ...handler.pipesFor(parameter).map(built)];

    const validation = all.flatMap(validationPipesIn);
    return {
      validation,
      itemType: all.map(itemTypeOf).find(Boolean),
      mayRunRules: validation.length > 0 || all.some(isSpecial),
      hasOwnCheck: own.some(isSpecial),
      hasSchemaPipe: all.some(isSchemaPipe),
    };
  }
}

/** Whether a pipe may check something by a rule of its own, and not by the argument's class. */
function isSpecial(pipe: unknown): boolean {
  const isOurs = isJsonMapperPipe(pipe) || pipe instanceof DeclaredArgumentPipe;
  const goesByType = validationPipesIn(pipe).length > 0 || isSchemaPipe(pipe);
  return !isOurs && !goesByType && !(pipe instanceof common.DefaultValuePipe);
}

function isSchemaPipe(pipe: unknown): boolean {
  return isClass(SchemaPipe) && pipe instanceof SchemaPipe;
}
