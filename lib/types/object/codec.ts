import type { Codec, ObjectShape, ObjectSource } from "../../codec/codec.js";
import type { Profile } from "../../codec/scope.js";
import { type Direction, INVALID, type Step } from "../../codec/walk.js";
import { type Dictionary, isJsonObject } from "../../json/value.js";
import { prototypeDistance } from "../../model/type.js";
import { isInstance } from "./layout.js";
import { readObject } from "./read.js";
import { writeObject } from "./write.js";

/** The codec of a mapped class. Its shape has no fields until it is laid out. */
export function objectCodec(
  source: ObjectSource,
  profile: Profile,
): { codec: Codec; shape: ObjectShape } {
  const { model, view, tags = [] } = source;
  const type = view ? undefined : model.type;
  const shape: ObjectShape = {
    kind: "object",
    name: view?.name ?? nameWithArguments(source),
    source,
    unknownKeys: model.unknownKeys ?? profile.unknownKeys,
    omitNull: profile.omitNull && model.type !== undefined,
    construct: model.create ? undefined : (type as (new () => object) | undefined),
    create: view ? undefined : model.create,
    checks: view ? [] : model.checks,
    fields: [],
    declared: [],
    constants: [],
    keys: new Map(),
  };

  const step = (direction: Direction, map: typeof readObject): Step => {
    let compiled: Step | undefined;
    return (input, walk, depth) => {
      const fastPath = walk.compiles && (compiled ??= profile.compile?.(shape, direction));
      if (fastPath) return fastPath(input, walk, depth);
      const isObject = isJsonObject(input) || (direction === "write" && isInstance(shape, input));
      if (!isObject) return walk.mismatch("an object", input);
      const inner = walk.descend(depth, codec, input as object);
      return inner === INVALID ? INVALID : map(shape, input as Dictionary, walk, inner);
    };
  };

  const codec: Codec = {
    name: shape.name,
    shape,
    read: step("read", readObject),
    write: step("write", writeObject),
    describe: (describer) => describer.object(shape),
    parts: () => shape.fields.map((field) => field.codec),
    isExact: shape.unknownKeys === "keep",
    distanceTo: (value) => model.type && prototypeDistance(value, model.type),
    withTag: (tag, linker) => linker.object({ ...source, tags: [tag, ...tags] }),
  };
  return { codec, shape };
}

function nameWithArguments({ model, args }: ObjectSource): string {
  const names = args.filter((arg) => arg.shape?.kind !== "dynamic").map((arg) => arg.name);
  return names.length > 0 ? `${model.name}<${names.join(", ")}>` : model.name;
}
