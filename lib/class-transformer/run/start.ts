import { defaultNativeMapper } from "../mixing/native-mapper.js";
import { withDefaults } from "../plan/settings.js";
import type { TransformationType } from "../transformation-type.js";
import type { ClassTransformOptions } from "../types.js";
import { Run } from "./run.js";

/** The run for a call of one of the public functions. */
export function start(
  direction: TransformationType,
  options: ClassTransformOptions | undefined,
): Run {
  return new Run(direction, withDefaults(options), defaultNativeMapper);
}
