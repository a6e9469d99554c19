import type { Field, CompiledPlan, Plan } from "../contracts.js";
import { isNative } from "../mixing/native-class.js";
import { TransformationType } from "../transformation-type.js";
import type { AnyClass, ClassConstructor } from "../types.js";
import { type Conversion, conversionTo } from "./conversions.js";
import { planField } from "./field.js";
import { isHidden, listedKeys, takesOwnKeys } from "./selection.js";
import type { Settings } from "./settings.js";

// Keys come from the input, so only so many, of a sane length, are worth remembering.
const MAX_KEYS = 1024;
const MAX_KEY_LENGTH = 128;

export class ClassPlan implements Plan {
  readonly type: AnyClass | undefined;
  readonly isNative: boolean;
  readonly conversion: Conversion | undefined;
  readonly Result: ClassConstructor<object>;
  readonly listed: readonly Field[];
  compiled: CompiledPlan | undefined;
  uses = 0;

  readonly #settings: Settings;
  readonly #takesOwnKeys: boolean;
  /** Null for a key that is left out. */
  readonly #properties = new Map<string, Field | null>();
  readonly #entries = new Map<string, Field | null>();

  constructor(type: AnyClass | undefined, settings: Settings) {
    this.type = type;
    this.isNative = type !== undefined && isNative(type);
    this.conversion = conversionTo(type);
    const isWriting = settings.direction === TransformationType.CLASS_TO_PLAIN;
    this.Result = type && !isWriting ? (type as ClassConstructor<object>) : Object;
    this.#settings = settings;
    this.#takesOwnKeys = takesOwnKeys(type, settings);
    this.listed = [...new Set(listedKeys(type, settings))].flatMap(
      (key) => this.#property(key) ?? [],
    );
  }

  propertiesOf(input: object): readonly Field[] {
    if (!this.#takesOwnKeys) return this.listed;
    const keys = keysOf(input);
    const { listed } = this;
    // An object often has the keys that its class lists, in their order, and these need no look-up.
    let matched = 0;
    while (matched < keys.length && keys[matched] === listed[matched]?.from) matched++;
    if (matched === keys.length) return listed;

    const fields = listed.slice(0, matched);
    for (let index = matched; index < keys.length; index++) {
      const field = this.#property(keys[index] as string);
      if (field) fields.push(field);
    }
    if (matched === listed.length) return fields;
    const present = new Set(keys);
    return fields.concat(listed.filter(({ from }) => !present.has(from)));
  }

  entriesOf(input: object): readonly Field[] {
    return keysOf(input).flatMap((key) => this.#entry(key) ?? []);
  }

  #property(key: string): Field | null {
    const known = this.#properties.get(key);
    if (known !== undefined) return known;
    const field = isHidden(key, this.type, this.#settings) ? null : this.#entry(key);
    return cacheField(this.#properties, key, field);
  }

  #entry(key: string): Field | null {
    const known = this.#entries.get(key);
    if (known !== undefined) return known;
    return cacheField(this.#entries, key, planField(key, this.type, this.#settings) ?? null);
  }
}

function keysOf(input: object): string[] {
  return input instanceof Map ? [...(input as Map<string, unknown>).keys()] : Object.keys(input);
}

function cacheField(fields: Map<string, Field | null>, key: string, field: Field | null) {
  if (typeof key !== "string" || key.length > MAX_KEY_LENGTH) return field;
  // Starting over lets the usual keys back in after a flood of strange ones.
  if (fields.size >= MAX_KEYS) fields.clear();
  fields.set(key, field);
  return field;
}
