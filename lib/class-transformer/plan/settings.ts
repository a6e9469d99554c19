import { defaultOptions } from "../storage/default-options.js";
import type { TransformationType } from "../transformation-type.js";
import type { ClassTransformOptions } from "../types.js";

/** The part of a call that a plan depends on. Calls with equal settings share their plans. */
export interface Settings {
  readonly direction: TransformationType;
  readonly exposesAll: boolean;
  readonly excludesExtraneous: boolean;
  readonly ignoresDecorators: boolean;
  readonly hasTargetMaps: boolean;
  readonly convertsImplicitly: boolean;
  readonly version: number | undefined;
  readonly groups: readonly string[];
  readonly prefixes: readonly string[];
}

/** A call's options as `@Transform` functions see them: with unknown ones, and with defaults. */
export function withDefaults(options: ClassTransformOptions | undefined): ClassTransformOptions {
  return { ...defaultOptions, ...options };
}

/** The lists are copied, since the caller may change them once the call is over. */
export function settingsOf(
  direction: TransformationType,
  options: ClassTransformOptions,
): Settings {
  return {
    direction,
    exposesAll: exposesAll(options),
    excludesExtraneous: Boolean(options.excludeExtraneousValues),
    ignoresDecorators: Boolean(options.ignoreDecorators),
    hasTargetMaps: Boolean(options.targetMaps),
    convertsImplicitly: Boolean(options.enableImplicitConversion),
    version: options.version,
    groups: [...(options.groups || [])],
    prefixes: [...(options.excludePrefixes || [])],
  };
}

/** Equal where `settingsOf` is. Most calls have only flags, and are spared building a string. */
export function keyOf(
  direction: TransformationType,
  options: ClassTransformOptions,
): number | string {
  const flags =
    (direction << 5) |
    (exposesAll(options) ? 16 : 0) |
    (options.excludeExtraneousValues ? 8 : 0) |
    (options.ignoreDecorators ? 4 : 0) |
    (options.targetMaps ? 2 : 0) |
    (options.enableImplicitConversion ? 1 : 0);
  const { version, groups, excludePrefixes } = options;
  if (version === undefined && !groups && !excludePrefixes) return flags;
  return `${flags} ${version} ${JSON.stringify([groups, excludePrefixes])}`;
}

function exposesAll({ strategy }: ClassTransformOptions): boolean {
  return !strategy || strategy === "exposeAll";
}
