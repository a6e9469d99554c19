import {
  type ArgumentMetadata,
  Dependencies,
  Injectable,
  type OnModuleInit,
  Optional,
  type PipeTransform,
} from "@nestjs/common";
import { ApplicationConfig, ModulesContainer } from "@nestjs/core";
import { JsonMapper } from "../../mapper/mapper.js";
import { type ArgumentType, argumentTypeOf } from "../declarations.js";
import { type JsonMapperModuleOptions, MODULE_OPTIONS } from "../options.js";
import { BadInputException } from "./bad-input.js";
import { currentOrigin } from "./origin.js";
import { readArgument } from "./read.js";
import { box, isResult, remember } from "./results.js";
import { limitToRules, validationPipesIn } from "./validation-pipe.js";

/**
 * Turns each `@Body()`, `@Query()` and `@Param()` argument of a mapped class into a checked
 * instance. `JsonMapperModule` applies it everywhere; without the module, give it to `@UsePipes`.
 */
export class JsonMapperPipe implements PipeTransform<unknown, unknown>, OnModuleInit {
  /** Nest calls this. */
  constructor(
    private readonly mapper: JsonMapper,
    private readonly modules: ModulesContainer,
    private readonly config: ApplicationConfig,
    private readonly options: JsonMapperModuleOptions = {},
  ) {}

  /** Keeps each `ValidationPipe` of the application from converting what this pipe maps. */
  onModuleInit(): void {
    for (const pipe of validationPipesIn(this.modules, this.config)) {
      limitToRules(pipe, this, (argument) => typeOf(argument) !== undefined);
    }
  }

  /** Nest calls this. */
  transform(value: unknown, argument: ArgumentMetadata): unknown {
    const type = typeOf(argument);
    if (!type || isResult(value, argument.metatype)) return value;

    const result = readArgument(this.mapper, value, type, argument);
    if (!result.ok) {
      const { error } = result;
      throw this.options.exceptionFactory?.(error, argument) ?? new BadInputException(error);
    }
    return remember(type.isDeclared ? box(result.value) : result.value, argument.metatype);
  }
}

Injectable()(JsonMapperPipe);
Dependencies(JsonMapper, ModulesContainer, ApplicationConfig, MODULE_OPTIONS)(JsonMapperPipe);
Optional()(JsonMapperPipe, undefined, 3);

function typeOf(argument: ArgumentMetadata & { schema?: unknown }): ArgumentType | undefined {
  if (argument.type === "custom") return undefined;
  const type = argumentTypeOf(argument.metatype, argument.schema);
  return type?.isDeclared || currentOrigin()?.kind !== "foreign" ? type : undefined;
}
