// The graph of codecs. Its parts refer to each other, so they are declared together.
import type { JsonSchema, AnySchemaTarget } from "../json/schema.js";
import type { Dictionary } from "../json/value.js";
import type { ClassModel } from "../model/class-model.js";
import type { FieldModel } from "../model/field-model.js";
import type { UnknownKeys } from "../model/options.js";
import type { Class } from "../model/type.js";
import type { Kept, KeyTree, OwnTag, Spreading, Tag } from "./keys.js";
import type { Absence, Access, View } from "./member.js";
import type { ScalarShape } from "./scalar-shape.js";
import type { Direction, Step, Walk } from "./walk.js";

/** A type, resolved for one mapper's options: all that the library knows of how it behaves. */
export interface Codec {
  /** As TypeScript would say it: "Pokemon[]". */
  readonly name: string;
  readonly read: Step;
  readonly write: Step;
  /** Its rule as JSON Schema. Without one, any JSON may be valid. */
  readonly describe?: Describe;
  /** Its structure, where a fast path can use it. Fast paths just call a codec that has none. */
  readonly shape?: Shape;
  /** The codecs that it calls. */
  readonly parts?: () => readonly Codec[];
  /** Those of its parts to which it may hand its whole JSON, as a union or a conversion does. */
  readonly alternatives?: () => readonly Codec[];
  /** The only JSON that it reads, if it is made of `t.literal`s. */
  readonly literals?: readonly unknown[];
  /** Its JSON is an object with just this key, as an externally tagged variant's is. */
  readonly onlyKey?: string;
  /** It is a `t.unit()`, whose JSON is its `onlyKey` as a string. */
  readonly isUnit?: boolean;
  /** Its value is its JSON string. */
  readonly isText?: boolean;
  /** Turns text, as a query string or a map key has it, into the JSON that `read` expects. */
  readonly coerce?: (input: unknown) => unknown;
  /** What a missing key reads as, if the type has a say: `undefined`, a default, or `INVALID`. */
  readonly readMissing?: () => unknown;
  /** The JSON that it reads, if that is a number or a boolean. */
  readonly jsonType?: "number" | "boolean";
  /** As `write`, but gives a number's text, where plain JSON would lose a spelling such as `1.50`. */
  readonly writeSpelled?: Step;
  /** Its JSON is one string, number or boolean, and so can be the key of a map. */
  readonly isKey?: boolean;
  /** Its values are compared by content, so a set holds no two with equal JSON. */
  readonly isPrimitive?: boolean;
  /** It reads all unknown values as one, so different JSON may give the same value. */
  readonly hasFallback?: boolean;
  /** It needs numbers from text with all their digits. */
  readonly isExact?: boolean;
  /** How many prototypes lie between a value and this codec's class, if it is an instance. */
  readonly distanceTo?: (value: object) => number | undefined;
  /** The same object type with one more constant key, if it can be an internally tagged variant. */
  readonly withTag?: (tag: Tag, linker: ObjectLinker) => Codec;
}

export interface ObjectLinker {
  /** A codec for an object. Its fields are resolved later, so classes may refer to each other. */
  object(source: ObjectSource): Codec;
}

/** The codec of each variant of a union, by its tag. */
export type Variants = ReadonlyMap<string, Codec>;

export type Shape =
  | ScalarShape
  | { readonly kind: "nullable"; readonly inner: Codec }
  | {
      readonly kind: "converted";
      readonly wire: Codec;
      readonly decode: Step;
      readonly encode: Step;
    }
  | {
      readonly kind: "array";
      readonly item: Codec;
      readonly minLength?: number;
      readonly maxLength?: number;
    }
  | { readonly kind: "set"; readonly item: Codec }
  | { readonly kind: "tuple"; readonly items: readonly Codec[] }
  | EntriesShape
  | ObjectShape
  | TaggedShape
  | UnionShape
  | { readonly kind: "wrapped"; readonly key: string; readonly content: Codec }
  | { readonly kind: "dynamic"; readonly codecFor: (value: object) => Codec };

/** A JSON object whose keys are data. */
export interface EntriesShape {
  readonly kind: "map" | "record";
  readonly key: Codec;
  readonly value: Codec;
}

/** Any other union. Where only one variant can take a value, that variant decides alone. */
export interface UnionShape {
  readonly kind: "union";
  readonly variants: readonly Codec[];
  /** How its objects are told apart, if a tag stands beside their content. */
  readonly adjacent?: TaggedShape;
  /** For `t.oneOf`, whose literals decide even where another variant fits. */
  readonly shortcuts?: () => UnionShortcuts;
}

export interface UnionShortcuts {
  readonly key: string;
  /** The variant that alone reads an object with exactly this value at `key`. */
  readonly byLiteral: ReadonlyMap<unknown, Codec>;
  /** Whether what the variant writes never has another's literals, and so needs no check. */
  readonly alwaysReadsBack: (variant: Codec) => boolean;
}

/** A union whose objects carry their tag beside their fields. */
export interface TaggedShape {
  readonly kind: "tagged";
  readonly tag: string;
  readonly variants: Variants;
  /** The tag that a value is written under, unless it has none or belongs to the fallback. */
  readonly tagOf: (value: object) => string | undefined;
  /** The tag of every instance of exactly this class, if the class alone decides it. */
  readonly tagOfClass: (type: Class<object>) => string | undefined;
}

/** What an object codec is made from. */
export interface ObjectSource {
  readonly model: ClassModel;
  readonly args: readonly Codec[];
  /** The constant keys that the unions around it add. */
  readonly tags?: readonly Tag[];
  /** Makes it a plain object with some of the class's fields. */
  readonly view?: View;
}

/** A field under one profile. */
export interface Field extends Access, Absence {
  readonly model: FieldModel;
  readonly member: string;
  /** The keys of the objects that `path` leads through. */
  readonly parents: readonly string[];
  readonly key: string;
  readonly aliases: readonly string[];
  readonly codec: Codec;
  /** The class whose keys stand in this object, if the field is flattened. */
  readonly flattened: ObjectShape | undefined;
  /** Set if the field is a flattened record, map or union. */
  readonly spread: Spread | undefined;
  readonly isRequired: boolean;
  /** Whether it may be `undefined`, if its options or its type say. */
  readonly optional: boolean | undefined;
  readonly hasDefault: boolean;
  /** Makes the default, if that comes from the type and not from an initializer. */
  readonly makeDefault: (() => unknown) | undefined;
  readonly isSecret: boolean;
}

/** A flattened field whose keys depend on the data. */
export interface Spread {
  /** The keys that no other field takes, or those of a union's variant. */
  readonly kind: "rest" | "union";
  /** Where `gather` puts the field's keys, as one object. */
  readonly slot: symbol;
  /** The keys that a union's variants declare. Filled in while linking. */
  readonly keys: Set<string>;
  /** Gives the field's value, `ABSENT` or `INVALID`, from JSON that has been gathered. */
  readonly read: (field: Field, json: Dictionary, walk: Walk, depth: number) => unknown;
  /** Adds the value's keys to `json`, and says whether it was valid. */
  readonly write: (
    field: Field,
    value: unknown,
    json: Dictionary,
    walk: Walk,
    depth: number,
  ) => boolean;
}

/** An object type under one profile. What is not readonly here is filled in while linking. */
export interface ObjectShape {
  readonly kind: "object";
  readonly name: string;
  readonly source: ObjectSource;
  readonly unknownKeys: UnknownKeys;
  readonly omitNull: boolean;
  /** The class to call `new` on. Undefined for a plain object, and where `create` does the job. */
  readonly construct: (new () => object) | undefined;
  readonly create: ClassModel["create"];
  readonly checks: ClassModel["checks"];
  /** The fields that this profile maps. */
  fields: readonly Field[];
  /** Also those of the other direction, of other groups, and outside the view. */
  declared: readonly Field[];
  /** The tags that no field writes. */
  constants: readonly Tag[];
  /** The tags that its base classes give it, where no union around it does. They may be absent. */
  ownTags: readonly OwnTag[];
  keys: KeyTree;
  /** What an object with no unknown key keeps all the same. */
  keptAlways: Kept | undefined;
  /** Itself, less the fields that the value's own class does not map under this profile. */
  readonly narrowedTo: (value: object) => ObjectShape;
  spreading?: Spreading;
  /** The input as the fields read it. For a patch, give the object that it changes. */
  prepare?: (input: Dictionary, current?: object) => Dictionary;
  /** Its `writeOnly` fields are written, as on a client. */
  sendsSecrets?: boolean;
}

/** What a schema is called, and what sets it apart from others of that name. */
export interface SchemaLabel {
  readonly name: string;
  readonly owner?: Class;
  readonly tags?: readonly string[];
}

/**
 * What codecs call to state their rule as JSON Schema. They write draft 2020-12, and may leave
 * keywords undefined; the target's dialect is applied afterwards. Whatever takes more than a few
 * keywords is a method here, so that a bundle with no schemas carries none of that code.
 */
export interface Describer {
  /** Whether the JSON that is read is meant, or the JSON that is written. */
  readonly direction: Direction;
  readonly target: AnySchemaTarget;
  of(codec: Codec): JsonSchema;
  /** A reference to a schema that is built once for each `identity`, and may refer to itself. */
  refer(identity: object, label: SchemaLabel, build: () => JsonSchema): JsonSchema;
  object(shape: ObjectShape): JsonSchema;
  /** What the keys of an object look like, if they spell values of this codec. */
  keys(key: Codec): JsonSchema;
  /** A union of variants whose own schemas demand their tag at `key`. */
  internallyTagged(key: string, variants: Variants, fallback: Codec | undefined): JsonSchema;
  externallyTagged(contents: Variants, fallback: Codec | undefined): JsonSchema;
  oneOf(variants: readonly Codec[]): JsonSchema;
  /** What a Standard Schema says of its own input. */
  foreign(standard: { readonly vendor: string }): JsonSchema;
}

export type Describe = (describer: Describer) => JsonSchema;
