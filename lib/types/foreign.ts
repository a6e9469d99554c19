import type { Codec } from "../codec/codec.js";
import type { Scope } from "../codec/scope.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { isJsonObject } from "../json/value.js";
import type { ForeignMapper, Host } from "../model/foreign.js";
import { type Class, nameOf, prototypeDistance } from "../model/type.js";
import { dynamic } from "./dynamic.js";
import { plainJson } from "./json.js";

/** A class that another mapper maps. Only that its JSON is JSON, and an object, is checked here. */
export function foreignCodec(type: Class<object>, mapper: ForeignMapper, scope: Scope): Codec {
  const codec: Codec = {
    name: nameOf(type),
    read(json, walk, depth) {
      if (!isJsonObject(json)) return walk.mismatch("an object", json);
      const copy = plainJson.read(json, walk, depth);
      if (copy === INVALID) return INVALID;
      return callForeign(scope, walk, depth, (host) => mapper.read(copy, type, host));
    },
    write(value, walk, depth) {
      if (!isJsonObject(value)) return walk.mismatch("an object", value);
      if (walk.descend(depth, codec, value) === INVALID) return INVALID;
      const plain = callForeign(scope, walk, depth, (host) => mapper.write(value, type, host));
      return plain === INVALID ? INVALID : scope.resolveLater(dynamic).write(plain, walk, depth);
    },
    distanceTo: (value) => prototypeDistance(value, type),
  };
  return codec;
}

const BAD_PART = new Error("A part of a foreign object is bad, and the walk has been told.");

/** The parts that come back stay on this walk, so they share its options, limits and issues. */
function callForeign(
  scope: Scope,
  walk: Walk,
  depth: number,
  action: (host: Host) => unknown,
): unknown {
  const { direction, groups, coerce } = scope.profile;
  let isInPart = false;
  const map: Host["map"] = (part, type, path) => {
    isInPart = true;
    const step = scope.resolveLater(type ?? dynamic)[direction];
    const result = walk.at(path, () => step(part, walk, depth - path.length));
    if (result === INVALID) throw BAD_PART;
    isInPart = false;
    return result;
  };
  try {
    return action({ groups, coerce: coerce !== false, map });
  } catch (thrown) {
    if (thrown === BAD_PART) return INVALID;
    // The walk ends itself by throwing, which must not be taken for the foreign mapper's error.
    if (isInPart) throw thrown;
    return walk.caught(thrown);
  }
}
