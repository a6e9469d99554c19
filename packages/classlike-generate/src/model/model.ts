// What samples and schemas are both translated into. It speaks of classlike's types, and has
// no names yet but those that the input gives.

export type Literal = string | number | boolean | null;

export interface Lengths {
  readonly minLength?: number;
  readonly maxLength?: number;
}

export interface Bounds {
  readonly min?: number;
  readonly exclusiveMin?: number;
  readonly max?: number;
  readonly exclusiveMax?: number;
  readonly multipleOf?: number;
}

export type StringFormat = "email" | "uuid" | "uri" | "ipv4" | "ipv6" | "hostname";

export type TypeNode =
  | { readonly kind: "json" | "never" | "null" | "boolean" | "emptyObject" }
  | { readonly kind: "bigint" | "decimal" | "bytes" | "dateTime" | "day" }
  | StringType
  | { readonly kind: "number" | "integer"; readonly bounds?: Bounds }
  | EnumType
  | { readonly kind: "array"; readonly item: TypeNode; readonly lengths?: Lengths }
  | { readonly kind: "set" | "record" | "map"; readonly item: TypeNode }
  | { readonly kind: "tuple"; readonly items: readonly TypeNode[] }
  | { readonly kind: "union"; readonly variants: readonly TypeNode[] }
  | TaggedType
  | { readonly kind: "reference"; readonly target: Declaration };

export interface StringType {
  readonly kind: "string";
  readonly format?: StringFormat;
  readonly lengths?: Lengths;
  readonly pattern?: RegExp;
}

/** A closed enum with one value is a literal. */
export interface EnumType {
  readonly kind: "enum";
  readonly values: readonly Literal[];
  readonly isOpen: boolean;
}

export interface TaggedType {
  readonly kind: "tagged";
  readonly key: string;
  readonly variants: readonly (readonly [tag: string, type: TypeNode])[];
  readonly fallback?: TypeNode;
  /** Input that the tag does not settle is the variant that it fits. */
  readonly isTagOptional?: boolean;
}

export interface Docs {
  readonly description?: string;
  readonly isDeprecated?: boolean;
  /** As JSON. It is only documented, since an absent key stays absent. */
  readonly defaultValue?: string;
}

/** What a comment can stand at. */
export interface Commented {
  docs: Docs;
  /** The keywords that the output does not enforce here, as the comment words them. */
  readonly unenforced: Set<string>;
}

export const OVERLAPPING_ONE_OF = "oneOf (a value may fit several)";

export interface Field extends Commented {
  /** Undefined for the field that takes all keys that no other field does. */
  readonly key: string | undefined;
  type: TypeNode;
  readonly isRequired: boolean;
  readonly access?: "readOnly" | "writeOnly";
}

/** A name from `--name` outranks the document's, and one that is coined for a body yields to it. */
export type Claim = "asked" | "coined";

interface Nameable extends Commented {
  /** The name that it must be exported under. Without one, it is named for where it is used. */
  givenName?: string;
  /** Where that name is from, if not from the document. */
  claim?: Claim;
  /** A name to use if nothing else wants it. */
  title?: string;
}

export interface ClassDeclaration extends Nameable {
  readonly kind: "class";
  /** All of its fields, the inherited ones too. */
  fields: Field[];
  unknownKeys: "keep" | "reject";
  /** Its schema allows no other key, whether or not the class refuses them. */
  isComplete?: boolean;
  /** The types that it has all the rules of, and so might extend. */
  bases: TypeNode[];
  parent?: ClassDeclaration;
  /** The union of subclasses that it stands for. */
  subclasses?: TypeNode;
  /** It takes the tags that its union does not know. */
  readonly isFallback?: boolean;
}

/** A type constant, with the TypeScript type of the same name. */
export interface AliasDeclaration extends Nameable {
  readonly kind: "alias";
  type: TypeNode;
}

export type Declaration = ClassDeclaration | AliasDeclaration;

export interface Model {
  /** What was asked for. The module holds these, and all that they reach. */
  exports: Declaration[];
  /** The export that stands for a whole document. */
  readonly root?: Declaration;
}
