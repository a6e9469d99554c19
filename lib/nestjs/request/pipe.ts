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
import { type JsonMapperModuleOptions, MODULE_OPTIONS } from "../options.js";
import { mapArgument, typeOf } from "./map-argument.js";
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
      limitToRules(pipe, (value, argument) =>
        mapArgument(this.mapper, this.options, value, argument),
      );
    }
  }

  /** Nest calls this. */
  transform(value: unknown, argument: ArgumentMetadata): unknown {
    // A declared argument has a last pipe of its own, which would not know a copy of our result.
    if (typeOf(argument)?.isDeclared) return value;
    return mapArgument(this.mapper, this.options, value, argument);
  }
}

Injectable()(JsonMapperPipe);
Dependencies(JsonMapper, ModulesContainer, ApplicationConfig, MODULE_OPTIONS)(JsonMapperPipe);
Optional()(JsonMapperPipe, undefined, 3);
