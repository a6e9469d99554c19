// Plans and runs. They refer to each other, so they are declared together.
import type { PathKey } from "../errors/issue.js";
import type { Dictionary } from "../json/value.js";
import type { Conversion } from "./plan/conversions.js";
import type { TransformationType } from "./transformation-type.js";
import type {
  AnyClass,
  ClassConstructor,
  ClassTransformOptions,
  TransformMetadata,
  TypeMetadata,
} from "./types.js";

/** All that the decorators say about one key, for one class and one combination of settings. */
export interface Field {
  /** The key in the input. The keys of a `Map` pass through here too, whatever their type. */
  readonly from: string;
  /** The key in the result. */
  readonly to: string;
  /** Whichever of the two is the member's name. */
  readonly member: string;
  readonly declared: TypeMetadata | undefined;
  /** Its `@Type` has a discriminator. */
  readonly isUnion: boolean;
  /** The compiler's type, where it stands in for a `@Type`. */
  readonly implicitType: AnyClass | undefined;
  readonly transforms: readonly TransformMetadata[];
  /** The class has a method or a lone getter under `to`. */
  readonly isReadOnly: boolean;
  /** Nothing can change a primitive on its way. */
  readonly isVerbatim: boolean;
  /** The plan of the type that its value had last time, which spares looking it up. */
  lastPlan: Plan | undefined;
}

/** How the objects of one class, or those of none, are mapped under one combination of settings. */
export interface Plan {
  readonly type: AnyClass | undefined;
  /** The class has `@Prop` fields, so a `JsonMapper` reads and writes it. */
  readonly isNative: boolean;
  readonly conversion: Conversion | undefined;
  /** Makes an empty result. */
  readonly Result: ClassConstructor<object>;
  /** The fields that are mapped whether an object has them or not. */
  readonly listed: readonly Field[];
  /** Generated code for the listed fields, once `uses` has shown that it will pay. */
  compiled: CompiledPlan | undefined;
  uses: number;
  /** The fields of an object: its own keys in their order, then the listed ones that it lacks. */
  propertiesOf(input: object): readonly Field[];
  /** The fields of a map whose values are of this class. No option or decorator hides a key. */
  entriesOf(input: object): readonly Field[];
}

/** Maps an object that is no map to a new result. */
export type CompiledPlan = (run: Run, input: Dictionary) => Dictionary;

/** The plans for one combination of settings. */
export interface Planner {
  planOf(type: AnyClass | undefined): Plan;
}

/** What an object knows about the value of a member, beyond its type. */
export interface Container {
  /** The value is, or is to become, a map, and the type is that of its values. */
  readonly isMap: boolean;
  /** The member's `@Type`, if the value is an array. */
  readonly list: TypeMetadata | undefined;
}

/** The state of one call, and its way down into the parts of a value. */
export interface Run {
  readonly direction: TransformationType;
  readonly options: ClassTransformOptions;
  readonly native: NativeMapper;
  readonly planner: Planner;
  readonly isReading: boolean;
  readonly isWriting: boolean;
  readonly isCopying: boolean;
  /** The keys that lead from the root of the input to the value at hand. */
  readonly path: PathKey[];
  /** The objects being mapped, if the call looks for cycles. */
  readonly ancestors: Set<unknown> | undefined;
  /** Discriminators that are yet to be added to the JSON of native instances. */
  tags: Map<unknown, Record<string, string>> | undefined;
  /** Maps a value to `type`, or by its own class; into `existing`, if there is one. */
  map(value: unknown, type?: AnyClass, existing?: unknown): unknown;
  /** Maps the part at `key` of the value at hand. */
  visit(
    key: PathKey,
    value: unknown,
    declaredPlan: Plan,
    existing: unknown,
    container: Container | undefined,
  ): unknown;
  /** Throws if the value at hand is nested too deep to have parts. */
  checkDepth(): void;
  /** A run that goes on from this place, once this one is over. */
  fork(): Run;
}

/** What maps the native classes that a run meets. */
export interface NativeMapper {
  read(run: Run, json: unknown, type: AnyClass, existing: unknown): unknown;
  /** Without a type, the value's own class decides. */
  write(run: Run, value: unknown, type: AnyClass | undefined): unknown;
}
