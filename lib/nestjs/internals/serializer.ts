// `@SerializeOptions`, and the defaults of a `ClassSerializerInterceptor`: Nest publishes neither.
import { ClassSerializerInterceptor } from "@nestjs/common";
import { lineageOf } from "../../model/registry.js";
import { isClass } from "../../model/type.js";
import { isMappedClass } from "../declarations.js";
import { metadata, putMetadata } from "./metadata.js";

const SERIALIZE_OPTIONS = "class_serializer:options";
const TAKEN_OVER = Symbol.for("classlike.serializeOptions");

export interface SerializeOptions {
  readonly type?: unknown;
  readonly groups?: readonly string[];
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
 */
export function takeOverSerializeOptions(
  { owner, method }: { owner: object; method: object },
  scope: "method" | "class",
): void {
  const options = serializeOptionsOf(owner, method);
  if (!isMappedClass(options.type)) return;
  const target = scope === "method" || metadata(SERIALIZE_OPTIONS, method) ? method : owner;
  const value = { strategy: "exposeAll", excludeExtraneousValues: false, [TAKEN_OVER]: options };
  putMetadata({ key: SERIALIZE_OPTIONS, value, target });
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
