import {
  type ArgumentMetadata,
  Dependencies,
  Injectable,
  type OnModuleInit,
  Optional,
  type PipeTransform,
} from "@nestjs/common";
import { ApplicationConfig, ModulesContainer } from "@nestjs/core";
import type { Coercion } from "../../codec/scope.js";
import { JsonMapper } from "../../mapper/mapper.js";
import { defaultMapper } from "../default-mapper.js";
import { handlersIn } from "../handler.js";
import { enhancersIn, globalPipesOf } from "../internals/container.js";
import { type JsonMapperModuleOptions, MODULE_OPTIONS } from "../options.js";
import { ArgumentMapper, typeOf } from "./argument-mapper.js";
import { mapAndCatchUp, shareArguments } from "./validation.js";

/**
 * Turns each `@Body()`, `@Query()` and `@Param()` argument of a mapped class into a checked
 * instance. `JsonMapperModule` applies it everywhere; without the module, give it to `@UsePipes`.
 */
export class JsonMapperPipe implements PipeTransform<unknown, unknown>, OnModuleInit {
  readonly #arguments: ArgumentMapper;

  /** Nest calls this. */
  constructor(
    mapper: JsonMapper,
    modules: ModulesContainer,
    config: ApplicationConfig,
    options?: JsonMapperModuleOptions<Coercion>,
  );
  constructor(
    mapper: JsonMapper | undefined,
    private readonly modules: ModulesContainer,
    private readonly config: ApplicationConfig,
    options: JsonMapperModuleOptions<Coercion> = {},
  ) {
    this.#arguments = new ArgumentMapper(mapper ?? defaultMapper(), options);
  }

  /** Keeps each `ValidationPipe` of the application from converting what this pipe maps. */
  onModuleInit(): void {
    const pipes = [
      ...globalPipesOf(this.config),
      ...enhancersIn(this.modules).map(([, instance]) => instance),
      ...handlersIn(this.modules).flatMap((handler) => handler.pipes),
    ];
    shareArguments(new Set(pipes), this.#arguments);
  }

  /** Nest calls this. */
  transform(value: unknown, argument: ArgumentMetadata): unknown {
    const type = typeOf(argument);
    // A declared argument has a last pipe of its own, which would not know a copy of our result.
    if (!type || type.isDeclared) return value;
    return mapAndCatchUp(this.#arguments, value, type, argument);
  }
}

Injectable()(JsonMapperPipe);
Dependencies(JsonMapper, ModulesContainer, ApplicationConfig, MODULE_OPTIONS)(JsonMapperPipe);
Optional()(JsonMapperPipe, undefined, 0);
Optional()(JsonMapperPipe, undefined, 3);

/** A class or an instance, as a decorator may have either. */
export function isJsonMapperPipe(pipe: unknown): boolean {
  return pipe === JsonMapperPipe || pipe instanceof JsonMapperPipe;
}
