import type { Codec, ObjectShape, ObjectSource } from "../../codec/codec.js";
import { type ObjectMapping, patchMappingOf } from "../../codec/patching.js";
import type { Profile } from "../../codec/scope.js";
import { type Direction, INVALID, type Step, type Walk } from "../../codec/walk.js";
import { type Dictionary, isJsonObject } from "../../json/value.js";
import { prototypeDistance } from "../../model/type.js";
import { noteMisfit } from "../misfit.js";
import { wrongKind } from "../wrong-kind.js";
import { isInstance } from "./layout.js";
import { readObject } from "./read.js";
import { otherClassFinder } from "./subclasses.js";
import { writeObject } from "./write.js";

const PLAIN_MAPPING: ObjectMapping = { read: readObject, write: writeObject };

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
    checks: (view ?? model).checks,
    fields: [],
    declared: [],
    constants: [],
    ownTags: [],
    keys: new Map(),
    keptAlways: undefined,
    narrowedTo: (value) => otherClassOf(value)?.narrowed ?? shape,
  };
  const otherClassOf = otherClassFinder(shape, profile);

  const step = (direction: Direction): Step => {
    let compiled: Step | undefined;
    return (input, walk, depth) => {
      const fastPath = walk.compiles && (compiled ??= profile.compile?.(shape, direction));
      return fastPath ? fastPath(input, walk, depth) : walkAs(shape, direction, input, walk, depth);
    };
  };

  const walkAs = (
    as: ObjectShape,
    direction: Direction,
    input: unknown,
    walk: Walk,
    depth: number,
  ) => {
    const isObject = isJsonObject(input) || (direction === "write" && isInstance(shape, input));
    if (!isObject) return wrongKind(codec, "an object", input, walk);
    const inner = walk.descend(depth, codec, input as object);
    const mapping = patchMappingOf(walk) ?? PLAIN_MAPPING;
    const map = direction === "read" ? mapping.read : mapping.write;
    if (inner === INVALID) return INVALID;
    const { wording } = walk;
    walk.wording = undefined;
    const result = map(as, input as Dictionary, walk, inner);
    walk.wording = wording;
    return result;
  };

  const writeAsDeclared = step("write");
  const write: Step = (value, walk, depth) => {
    const other = typeof value === "object" && value !== null ? otherClassOf(value) : undefined;
    if (other?.wrongTag) {
      const { key, value: tag } = other.wrongTag;
      const expected = { text: `the variant ${shape.name}`, params: { tag: key, values: [tag] } };
      return walk.mismatch(expected, value, "invalid_value");
    }
    if (other) noteMisfit(other.type, other.distance);
    if (!other || other.narrowed === shape) return writeAsDeclared(value, walk, depth);
    return walkAs(other.narrowed, "write", value, walk, depth);
  };

  const codec: Codec = {
    name: shape.name,
    shape,
    read: step("read"),
    write,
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
