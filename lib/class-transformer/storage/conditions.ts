// When a decorator's options make it apply.
import { TransformationType } from "../transformation-type.js";
import type { ExcludeOptions, TransformOptions, TypeMetadata } from "../types.js";

/** Both flags together mean every direction, as neither does. */
export function matchesDirection(
  options: ExcludeOptions | undefined,
  direction: TransformationType,
): boolean {
  const [toClass, toPlain] = [options?.toClassOnly === true, options?.toPlainOnly === true];
  return toClass === toPlain || toPlain === (direction === TransformationType.CLASS_TO_PLAIN);
}

/** A bound of 0 is no bound. */
export function matchesVersion(
  options: TransformOptions | undefined,
  version: number | undefined,
): boolean {
  if (version === undefined) return true;
  const { since, until } = options ?? {};
  return (!since || version >= since) && (!until || version < until);
}

/** An empty list of groups on a decorator fits only the calls that name no group. */
export function matchesGroups(
  options: TransformOptions | undefined,
  groups: readonly string[],
): boolean {
  const wanted = options?.groups;
  if (!wanted) return true;
  return groups.length === 0 ? wanted.length === 0 : groups.some((each) => wanted.includes(each));
}

/** A discriminator that lacks either of its parts counts as none. */
export function hasDiscriminator(declared: TypeMetadata | undefined): boolean {
  const discriminator = declared?.options?.discriminator;
  return Boolean(discriminator?.property && discriminator.subTypes);
}
