import { shared } from "../../model/registry.js";
import type { TransformationType } from "../transformation-type.js";
import type {
  AnyClass,
  ClassTransformOptions,
  ExcludeMetadata,
  ExposeMetadata,
  TransformMetadata,
  TypeMetadata,
} from "../types.js";
import { matchesDirection } from "./conditions.js";
import { defaultOptions } from "./default-options.js";
import { ancestorsOf, memberEntries, nearestEntry, rowOf, type Table } from "./table.js";
import { watch } from "./watch.js";

/**
 * All that the decorators recorded. Other packages, Nest's mapped types among them, read and write
 * the four tables directly, so their names and layout are fixed.
 */
export class MetadataStorage {
  /** Grows with every write to a table, at any depth. Plans are good for one revision. */
  revision = 0;

  /** The options that a call starts from. `classlike-transformer` exports them by this name. */
  readonly defaultOptions: ClassTransformOptions = defaultOptions;

  readonly _typeMetadatas = this.#table<TypeMetadata>();
  readonly _transformMetadatas = this.#table<TransformMetadata[]>();
  readonly _exposeMetadatas = this.#table<ExposeMetadata>();
  readonly _excludeMetadatas = this.#table<ExcludeMetadata>();

  /** Records a `@Type`, in place of an earlier one on that member. */
  addTypeMetadata(entry: TypeMetadata): void {
    rowOf(this._typeMetadatas, entry.target).set(entry.propertyName, entry);
  }

  /** Records a `@Transform`, beside any earlier ones on that member. */
  addTransformMetadata(entry: TransformMetadata): void {
    const row = rowOf(this._transformMetadatas, entry.target);
    row.set(entry.propertyName, [...(row.get(entry.propertyName) ?? []), entry]);
  }

  /** Records an `@Expose`, in place of an earlier one on that member. */
  addExposeMetadata(entry: ExposeMetadata): void {
    rowOf(this._exposeMetadatas, entry.target).set(entry.propertyName, entry);
  }

  /** Records an `@Exclude`, in place of an earlier one on that member. */
  addExcludeMetadata(entry: ExcludeMetadata): void {
    rowOf(this._excludeMetadatas, entry.target).set(entry.propertyName, entry);
  }

  /** A member's transforms as they run: the oldest class's first, and each class's top down. */
  findTransformMetadatas(
    type: AnyClass,
    member: string,
    direction: TransformationType,
  ): TransformMetadata[] {
    return [type, ...ancestorsOf(type)]
      .flatMap((each) => this._transformMetadatas.get(each)?.get(member) ?? [])
      .filter(({ options }) => matchesDirection(options, direction))
      .reverse();
  }

  /** A member's nearest `@Exclude`. */
  findExcludeMetadata(type: AnyClass, member: string): ExcludeMetadata | undefined {
    return nearestEntry(this._excludeMetadatas, type, member);
  }

  /** A member's nearest `@Expose`. */
  findExposeMetadata(type: AnyClass, member: string): ExposeMetadata | undefined {
    return nearestEntry(this._exposeMetadatas, type, member);
  }

  /** The first `@Expose` that gives this name, an ancestor's before the class's own. */
  findExposeMetadataByCustomName(type: AnyClass, name: string): ExposeMetadata | undefined {
    return this.getExposedMetadatas(type).find(({ options }) => options?.name === name);
  }

  /** A member's nearest `@Type`. */
  findTypeMetadata(type: AnyClass, member: string): TypeMetadata | undefined {
    return nearestEntry(this._typeMetadatas, type, member);
  }

  /** What `@Expose` or `@Exclude` on the class itself says. It is not inherited. */
  getStrategy(type: AnyClass): "excludeAll" | "exposeAll" | "none" {
    const exposes = Boolean(this._exposeMetadatas.get(type)?.get(undefined));
    const excludes = Boolean(this._excludeMetadatas.get(type)?.get(undefined));
    if (exposes === excludes) return "none";
    return exposes ? "exposeAll" : "excludeAll";
  }

  /** Every `@Expose` on a member of the class or of an ancestor. */
  getExposedMetadatas(type: AnyClass): ExposeMetadata[] {
    return memberEntries(this._exposeMetadatas, type);
  }

  /** Every `@Exclude` on a member of the class or of an ancestor. */
  getExcludedMetadatas(type: AnyClass): ExcludeMetadata[] {
    return memberEntries(this._excludeMetadatas, type);
  }

  /** The members that are exposed in this direction. */
  getExposedProperties(type: AnyClass, direction: TransformationType): string[] {
    return membersIn(this.getExposedMetadatas(type), direction);
  }

  /** The members that are excluded in this direction. */
  getExcludedProperties(type: AnyClass, direction: TransformationType): string[] {
    return membersIn(this.getExcludedMetadatas(type), direction);
  }

  /** Forgets every `@Type`, `@Expose` and `@Exclude`. As in class-transformer, transforms stay. */
  clear(): void {
    this._typeMetadatas.clear();
    this._exposeMetadatas.clear();
    this._excludeMetadatas.clear();
  }

  #table<Entry>(): Table<Entry> {
    return watch<Table<Entry>>(new Map(), () => this.revision++);
  }
}

/** The one storage of this realm, which all copies of the library share. */
export const defaultMetadataStorage = shared(
  "class-transformer.storage",
  () => new MetadataStorage(),
);

/** Whether any of these decorators is on the class, or on an ancestor. */
export function isDecorated(type: AnyClass): boolean {
  const storage = defaultMetadataStorage;
  const tables: Table<unknown>[] = [
    storage._typeMetadatas,
    storage._transformMetadatas,
    storage._exposeMetadatas,
    storage._excludeMetadatas,
  ];
  return [type, ...ancestorsOf(type)].some((each) => tables.some((table) => table.get(each)?.size));
}

function membersIn(entries: ExcludeMetadata[], direction: TransformationType): string[] {
  return entries
    .filter(({ options }) => matchesDirection(options, direction))
    .map(({ propertyName }) => propertyName as string);
}
