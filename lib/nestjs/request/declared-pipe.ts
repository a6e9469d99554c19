import {
  type ArgumentMetadata,
  Dependencies,
  Injectable,
  Optional,
  type PipeTransform,
} from "@nestjs/common";
import { JsonMapper } from "../../mapper/mapper.js";
import { type JsonMapperModuleOptions, MODULE_OPTIONS } from "../options.js";
import { mapArgument } from "./map-argument.js";
import { unbox } from "./results.js";

/** The last pipe of an argument that `@JsonBody`, `@JsonQuery` or `@JsonParam` declares. */
export class DeclaredArgumentPipe implements PipeTransform<unknown, unknown> {
  constructor(
    private readonly mapper: JsonMapper,
    private readonly options: JsonMapperModuleOptions = {},
  ) {}

  transform(value: unknown, argument: ArgumentMetadata): unknown {
    return unbox(mapArgument(this.mapper, this.options, value, argument));
  }
}

Injectable()(DeclaredArgumentPipe);
Dependencies(JsonMapper, MODULE_OPTIONS)(DeclaredArgumentPipe);
Optional()(DeclaredArgumentPipe, undefined, 1);
