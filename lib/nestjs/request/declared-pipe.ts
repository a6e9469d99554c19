import {
  type ArgumentMetadata,
  Dependencies,
  Injectable,
  Optional,
  type PipeTransform,
} from "@nestjs/common";
import type { Coercion } from "../../codec/scope.js";
import { JsonMapper } from "../../mapper/mapper.js";
import { defaultMapper } from "../default-mapper.js";
import { type JsonMapperModuleOptions, MODULE_OPTIONS } from "../options.js";
import { ArgumentMapper, typeOf } from "./argument-mapper.js";
import { unbox } from "./results.js";
import { mapAndCatchUp } from "./validation.js";

/** The last pipe of an argument that `@JsonBody` or one of its siblings declares. */
export class DeclaredArgumentPipe implements PipeTransform<unknown, unknown> {
  readonly #arguments: ArgumentMapper;

  constructor(mapper = defaultMapper(), options: JsonMapperModuleOptions<Coercion> = {}) {
    this.#arguments = new ArgumentMapper(mapper, options);
  }

  transform(value: unknown, argument: ArgumentMetadata): unknown {
    const type = typeOf(argument);
    const result = type ? mapAndCatchUp(this.#arguments, value, type, argument) : value;
    return result instanceof Promise ? result.then(unbox) : unbox(result);
  }
}

Injectable()(DeclaredArgumentPipe);
Dependencies(JsonMapper, MODULE_OPTIONS)(DeclaredArgumentPipe);
Optional()(DeclaredArgumentPipe, undefined, 0);
Optional()(DeclaredArgumentPipe, undefined, 1);
