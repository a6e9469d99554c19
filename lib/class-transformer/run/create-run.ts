import type { Run } from "../contracts.js";
import { defaultNativeMapper } from "../mixing/native-mapper.js";
import { withDefaults } from "../plan/settings.js";
import type { TransformationType } from "../transformation-type.js";
import type { ClassTransformOptions } from "../types.js";
import { Transformation } from "./transformation.js";

/** The run for a call of one of the public functions. */
export function createRun(
  direction: TransformationType,
  options: ClassTransformOptions | undefined,
): Run {
  return new Transformation(direction, withDefaults(options), defaultNativeMapper);
}
