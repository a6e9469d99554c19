// `@SerializeOptions`, and the defaults of a `ClassSerializerInterceptor`: Nest publishes neither.
import { ClassSerializerInterceptor } from "@nestjs/common";
import { lineageOf } from "../../model/registry.js";
import { type Class, isClass } from "../../model/type.js";
import { isMappedClass } from "../declarations.js";
import { classesNamedBy, type TransformerEntry, TransformerStorage } from "./class-transformer.js";
import { metadata, putMetadata } from "./metadata.js";

const SERIALIZE_OPTIONS = "class_serializer:options";
const TAKEN_OVER = Symbol.for("classlike.serializeOptions");

export interface SerializeOptions {
  readonly type?: unknown;
  readonly groups?: readonly string[];
  readonly strategy?: string;
  readonly excludeExtraneousValues?: boolean;
  readonly [TAKEN_OVER]?: SerializeOptions;
}

/** As the user wrote them. A method's replace its class's. */
export function serializeOptionsOf(owner: object, method = owner): SerializeOptions {
  const options = [method, owner]
    .map((target) => metadata<SerializeOptions>(SERIALIZE_OPTIONS, target))
    .find(Boolean);
  return options?.[TAKEN_OVER] ?? options ?? {};
}

/**
 * Where `type` is a mapped class, the serializer gets finished JSON. It must not build an instance
 * from that, which would add every default and undecorated member, nor filter it by `@Expose`.
 * A class that still has a `@Transform` is left to it, since that may mask a value.
 */
export function takeOverSerializeOptions(
  { owner, method }: { owner: object; method: object },
  scope: "method" | "class",
): void {
  const options = serializeOptionsOf(owner, method);
  if (!isMappedClass(options.type) || isTransformed(options.type)) return;
  const target = scope === "method" || metadata(SERIALIZE_OPTIONS, method) ? method : owner;
  const value = { strategy: "exposeAll", excludeExtraneousValues: false, [TAKEN_OVER]: options };
  putMetadata({ key: SERIALIZE_OPTIONS, value, target });
}

/** Whether class-transformer changes or renames a member, here or in a class that `@Type` names. */
function isTransformed(root: Class): boolean {
  const [storage, types] = [new TransformerStorage(), new Set([root])];
  for (const type of types) {
    for (const entry of storage.entriesOf(type)) {
      if (entry.decorator === "@Transform" || entry.options?.name !== undefined) return true;
      for (const nested of classesNamedBy(entry).filter(isClass)) types.add(nested);
    }
  }
  return false;
}

/**
 * Whether an interceptor, a class or an instance, may give results to class-transformer. Many
 * applications have one of their own that calls `instanceToPlain`, and only its code shows that.
 */
export function maySerialize(interceptor: unknown): boolean {
  const { constructor, intercept } = Object(interceptor) as Record<string, unknown>;
  const type = isClass(interceptor) ? interceptor : constructor;
  const code = [intercept, ...(isClass(type) ? lineageOf(type) : [])];
  return code.some((each) => /toPlain|serializ/i.test(String(each)));
}

export function serializerDefaultsOf(interceptor: unknown): SerializeOptions | undefined {
  return interceptor instanceof ClassSerializerInterceptor
    ? interceptor["defaultOptions"]
    : undefined;
}

/** What the serializer would keep out of a result, if it got that before the mapper. */
export interface Exclusions {
  /** The serializer still has the `type`, and so needs a row under its own keys. */
  readonly keepsType: boolean;
  /** The decorators of class-transformer hide the member, even if it is a field. */
  excludes(type: Class, key: string): boolean;
  /** Only members with `@Expose` are sent, and this is none. */
  isExtraneous(type: Class, key: string): boolean;
}

/** Undefined unless one of the interceptors serializes. */
export function exclusionsOf(
  { owner, method }: { owner: object; method: object },
  interceptors: readonly unknown[],
): Exclusions | undefined {
  if (!interceptors.some(maySerialize)) return undefined;
  const own = serializeOptionsOf(owner, method);
  const options = { ...interceptors.map(serializerDefaultsOf).find(Boolean), ...own };
  const isClosed = own.type !== undefined && sendsOnlyExposed(options);

  const storage = new TransformerStorage();
  const known = new Map<Class, TransformerEntry[]>();
  const entriesOf = (type: Class, decorator: TransformerEntry["decorator"]) => {
    const entries = known.get(type) ?? storage.entriesOf(type);
    known.set(type, entries);
    return entries.filter((entry) => entry.decorator === decorator);
  };
  const find = (type: Class, decorator: TransformerEntry["decorator"], key?: string) =>
    entriesOf(type, decorator).find(({ propertyName }) => propertyName === key);

  const isExtraneous = (type: Class, key: string) =>
    (isClosed || find(type, "@Exclude") !== undefined) && !find(type, "@Expose", key);
  const excludes = (type: Class, key: string) => {
    const groups = find(type, "@Expose", key)?.options?.groups as string[] | undefined;
    if (groups?.length && !groups.some((group) => options.groups?.includes(group))) return true;
    if (find(type, "@Exclude", key)) return true;
    // A class with no `@Expose` at all has been moved, and its fields speak for themselves.
    return entriesOf(type, "@Expose").length > 0 && isExtraneous(type, key);
  };
  return { excludes, isExtraneous, keepsType: isClass(own.type) && isTransformed(own.type) };
}

export function sendsOnlyExposed({ strategy, excludeExtraneousValues }: SerializeOptions): boolean {
  return strategy === "excludeAll" || excludeExtraneousValues === true;
}
