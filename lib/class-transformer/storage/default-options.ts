import { shared } from "../../model/registry.js";
import type { ClassTransformOptions } from "../types.js";

/** The options that a call starts from. Programs change them to set their own defaults. */
export const defaultOptions = shared<ClassTransformOptions>("class-transformer.defaults", () => ({
  enableCircularCheck: false,
  enableImplicitConversion: false,
  excludeExtraneousValues: false,
  excludePrefixes: undefined,
  exposeDefaultValues: false,
  exposeUnsetFields: true,
  groups: undefined,
  ignoreDecorators: false,
  strategy: undefined,
  targetMaps: undefined,
  version: undefined,
}));
