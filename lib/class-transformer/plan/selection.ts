// Which keys of an object are mapped.
import { matchesGroups, matchesVersion } from "../storage/conditions.js";
import { defaultMetadataStorage as storage } from "../storage/storage.js";
import { TransformationType } from "../transformation-type.js";
import type { AnyClass } from "../types.js";
import type { Settings } from "./settings.js";

/** Whether an object's own keys are mapped, beside those that its class lists. */
export function takesOwnKeys(type: AnyClass | undefined, settings: Settings): boolean {
  if (!type) return settings.exposesAll;
  if (settings.excludesExtraneous) return false;
  const strategy = storage.getStrategy(type);
  return strategy === "none" ? settings.exposesAll : strategy === "exposeAll";
}

/** The keys that are mapped whether an object has them or not. */
export function listedKeys(type: AnyClass | undefined, settings: Settings): string[] {
  if (!type) return [];
  const { direction, ignoresDecorators, excludesExtraneous } = settings;
  const exposed = storage.getExposedProperties(type, direction);
  if (ignoresDecorators) {
    // With their meaning ignored, both decorators still say that a member is not extraneous.
    return excludesExtraneous ? exposed.concat(storage.getExcludedProperties(type, direction)) : [];
  }
  if (direction !== TransformationType.PLAIN_TO_CLASS) return exposed;
  return exposed.map((member) => storage.findExposeMetadata(type, member)?.options?.name || member);
}

/**
 * Whether a key is left out. It is looked up as if it were a member's name, so on the way in a
 * renamed member escapes its own groups, versions and `@Exclude`, as it does in class-transformer.
 */
export function isHidden(key: string, type: AnyClass | undefined, settings: Settings): boolean {
  if (type && !settings.ignoresDecorators) {
    if (storage.getExcludedProperties(type, settings.direction).includes(key)) return true;
    const options = storage.findExposeMetadata(type, key)?.options;
    if (!matchesVersion(options, settings.version) || !matchesGroups(options, settings.groups))
      return true;
  }
  return settings.prefixes.some((prefix) => key.startsWith(prefix));
}
