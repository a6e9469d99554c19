import type { Codec } from "../../codec/codec.js";
import { patchMappingOf, type VariantCodec } from "../../codec/patching.js";
import { INVALID, type Step } from "../../codec/walk.js";
import { describeChoices, plural } from "../../errors/describe.js";
import { type Dictionary, isJsonObject, setKey } from "../../json/value.js";
import { wrongKind } from "../wrong-kind.js";
import { firstMatching } from "./first-match.js";
import { listVariants } from "./variants.js";

/** `{"cat": {"name": "Tom"}}`: the tag is the object's one key. */
export function externallyTagged(
  contents: ReadonlyMap<string, Codec>,
  fallback: Codec | undefined,
): VariantCodec {
  const codecs = new Map(
    Array.from(contents, ([tag, content]) => [
      tag,
      content.isUnit ? content : wrapping(tag, content),
    ]),
  );
  const values = [...codecs.keys()];
  const expectedTag = describeChoices(values);
  const expectedKey = { text: `the key to be ${expectedTag}`, params: { values, inKey: true } };
  const units = values.filter((tag) => codecs.get(tag)?.isUnit);
  const expectedUnit = {
    text: `an object, or ${describeChoices(units)}`,
    params: { values: units },
  };

  const read: Step = (json, walk, depth) => {
    if (typeof json === "string" && units.length > 0) {
      const codec = codecs.get(json);
      if (codec?.isUnit) return codec.read(json, walk, depth);
      return wrongKind(union, expectedUnit, json, walk, "invalid_value");
    }
    if (!isJsonObject(json)) return wrongKind(union, "an object", json, walk);
    const tag = onlyKeyOf(json);
    if (tag === undefined) {
      const got = plural(Object.keys(json).length, "key");
      const params = { minLength: 1, maxLength: 1, values };
      return walk.fail(
        "invalid_length",
        `expected a single key, ${expectedTag}, got ${got}`,
        params,
      );
    }
    const codec = codecs.get(tag) ?? fallback;
    if (codec) return codec.read(json, walk, depth);
    return walk.mismatch(expectedKey, tag, "invalid_value");
  };

  const union = firstMatching(listVariants(codecs, fallback, onlyKeyOf));
  return {
    ...union,
    read,
    describe: (describer) => describer.externallyTagged(contents, fallback),
    patchVariant(current, patch, ...rest) {
      const changes = Object.values(patch);
      const keepsTheKey = changes.length <= 1 && !changes.includes(null);
      return keepsTheKey ? union.patchVariant?.(current, patch, ...rest) : undefined;
    },
  };
}

function onlyKeyOf(json: unknown): string | undefined {
  const keys = isJsonObject(json) ? Object.keys(json) : [];
  return keys.length === 1 ? keys[0] : undefined;
}

function wrapping(tag: string, content: Codec): VariantCodec {
  return {
    name: content.name,
    parts: () => [content],
    shape: { kind: "wrapped", key: tag, content },
    onlyKey: tag,
    distanceTo: content.distanceTo,
    read: (json, walk, depth) =>
      walk.visit(content.read, (json as Dictionary)[tag], tag, walk.descend(depth) as number),
    write(value, walk, depth) {
      const written = walk.visit(content.write, value, tag, walk.descend(depth) as number);
      if (written === INVALID) return INVALID;
      const json: Dictionary = {};
      setKey(json, tag, written);
      patchMappingOf(walk)?.noteExternalTag?.(json);
      return json;
    },
    patchVariant(current, patch, { walk, apply }, depth) {
      const key = onlyKeyOf(patch);
      if (key === undefined) return current;
      if (key !== tag) return undefined;
      const inner = walk.descend(depth) as number;
      return walk.at([tag], () => apply(content, current, patch[tag], inner));
    },
  };
}
