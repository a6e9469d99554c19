import type { Field } from "../contracts.js";
import { matchesGroups, matchesVersion, hasDiscriminator } from "../storage/conditions.js";
import { defaultMetadataStorage as storage } from "../storage/storage.js";
import { TransformationType } from "../transformation-type.js";
import type { AnyClass } from "../types.js";
import type { Settings } from "./settings.js";

/** The field for a key of the input, unless that key could reach a prototype. */
export function planField(
  from: string,
  type: AnyClass | undefined,
  settings: Settings,
): Field | undefined {
  const { direction, version, groups } = settings;
  const isReading = direction === TransformationType.PLAIN_TO_CLASS;
  const to = type && !settings.ignoresDecorators ? renamed(from, type, isReading) : from;
  if (from === "constructor" || isProtoKey(from) || isProtoKey(to)) return undefined;

  const member = isReading ? to : from;
  const declared = type && storage.findTypeMetadata(type, member);
  const isImplicit = isReading && settings.convertsImplicitly && !settings.hasTargetMaps;
  const implicitType = type && isImplicit ? designTypeOf(type, member) : undefined;
  const transforms = (type ? storage.findTransformMetadatas(type, member, direction) : []).filter(
    ({ options }) => matchesVersion(options, version) && matchesGroups(options, groups),
  );
  const isTyped = Boolean(declared ?? implicitType) || settings.hasTargetMaps;
  return {
    from,
    to,
    member,
    declared,
    isUnion: hasDiscriminator(declared),
    implicitType,
    transforms,
    isReadOnly: isReadOnly(((type ?? Object).prototype as object | undefined)?.constructor, to),
    isVerbatim: !isTyped && transforms.length === 0,
    lastPlan: undefined,
  };
}

/** Only the class's own prototype counts, so assigning to an inherited lone getter throws. */
export function isReadOnly(type: AnyClass | undefined, key: string): boolean {
  const prototype: unknown = type?.prototype;
  const descriptor = prototype ? Object.getOwnPropertyDescriptor(prototype, key) : undefined;
  return descriptor !== undefined && descriptor.set === undefined;
}

function renamed(key: string, type: AnyClass, isReading: boolean): string {
  return isReading
    ? (storage.findExposeMetadataByCustomName(type, key)?.propertyName ?? key)
    : storage.findExposeMetadata(type, key)?.options?.name || key;
}

/** An object that is the key of a map becomes text when it is used as a property's. */
function isProtoKey(key: unknown): boolean {
  return String(key) === "__proto__";
}

function designTypeOf(type: AnyClass, member: string): AnyClass | undefined {
  return Reflect.getMetadata("design:type", type.prototype as object, member) as
    AnyClass | undefined;
}
