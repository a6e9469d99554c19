// Discriminators. As in class-transformer they change the input: reading deletes the key from it,
// and writing assigns the key to the instance.
import type { Dictionary } from "../../json/value.js";
import { nameOf } from "../../model/type.js";
import type { Run } from "../contracts.js";
import type { AnyClass, DiscriminatorDescriptor, TypeHelpOptions, TypeMetadata } from "../types.js";

/** The class for a member's one value; `base` where it names no subtype. */
export function typeOfSingle(
  run: Run,
  value: unknown,
  declared: TypeMetadata,
  base: AnyClass | undefined,
): AnyClass | undefined {
  if (run.isWriting) return value ? writeTag(run, value, declared) : undefined;
  if (run.isCopying) return (value as object).constructor;
  const { property } = declared.options.discriminator as DiscriminatorDescriptor;
  if (!(value instanceof Object && property in value)) return base;
  const subtype = namedSubtype(value, declared);
  dropTag(value, declared);
  return subtype ?? base;
}

/** The class for an item of a member's array. Unlike a single value, it may not be null. */
export function typeOfItem(
  run: Run,
  item: unknown,
  declared: TypeMetadata,
  results: object,
): AnyClass | undefined {
  if (run.isWriting) return writeTag(run, item, declared);
  if (run.isCopying) return (item as object).constructor;
  const subtype = namedSubtype(item, declared);
  const help = { newObject: results, object: item, property: undefined };
  const base = declared.typeFunction(help as unknown as TypeHelpOptions);
  dropTag(item, declared);
  return subtype ?? base;
}

function namedSubtype(value: unknown, { options }: TypeMetadata): AnyClass | undefined {
  const { property, subTypes } = options.discriminator as DiscriminatorDescriptor;
  return subTypes.find(({ name }) => name === (value as Dictionary)[property])?.value;
}

function dropTag(value: unknown, { options }: TypeMetadata): void {
  const { property } = options.discriminator as DiscriminatorDescriptor;
  if (!options.keepDiscriminatorProperty) delete (value as Dictionary)[property];
}

/** Gives no class, as the value's own decides how it is written. */
function writeTag(run: Run, value: unknown, declared: TypeMetadata): undefined {
  const { property, subTypes } = declared.options.discriminator as DiscriminatorDescriptor;
  const type = (value as object).constructor;
  const subtype = subTypes.find((each) => each.value === type);
  if (!subtype) {
    const where = `${nameOf(declared.target)}.${String(declared.propertyName)}`;
    throw new TypeError(`${where} holds a value whose class is not among its subTypes.`);
  }
  // A `JsonMapper` writes only declared fields, and would not see a key on the instance.
  if (run.planner.planOf(type).isNative)
    (run.tags ??= new Map()).set(value, { [property]: subtype.name });
  else (value as Dictionary)[property] = subtype.name;
}
