import type { Codec, Describer } from "../codec/codec.js";
import { reaches } from "../codec/reaches.js";
import { defineType, MISTAKEN } from "../codec/scope.js";
import { INVALID } from "../codec/walk.js";
import type { JsonSchema } from "../json/schema.js";
import type { Infer, Type, TypeLike } from "../model/type.js";
import { coercionUnder } from "./coercion.js";
import { coerceNumber } from "./number.js";

const EXPECTED = {
  number: {
    text: 'a number in a string, such as "12"',
    params: { expected: "string", format: "number" },
  },
  boolean: {
    text: '"true" or "false" as a string',
    params: { expected: "string", values: ["true", "false"] },
  },
};

/** A number or a boolean inside a string: `"12"` is read as 12, and 12 is written as `"12"`. */
export function quoted<const X extends TypeLike>(type: X): Type<Infer<X>> {
  return defineType((scope) => {
    const inner = scope.resolve(type);
    if (inner === MISTAKEN) return MISTAKEN;
    // A `t.param` is dynamic where its class is written with no type.
    if (!inner.jsonType && inner.shape?.kind !== "dynamic") {
      return scope.mistake(
        `t.quoted needs a type whose JSON is a number or a boolean, not ${inner.name}.`,
        "Remove t.quoted, or move it inwards, as in t.nullable(t.quoted(Number)).",
      );
    }
    const { jsonType = "number", writeSpelled = inner.write } = inner;
    const expected = EXPECTED[jsonType];
    const coerceMore = coercionUnder(scope.profile.coerce, inner.coerce);
    const unquote = coerceMore ?? (jsonType === "number" ? coerceNumber : parseBoolean);
    // It lists no `parts`: digits in a string need no exact parser, whatever `inner` says.
    return {
      name: inner.name,
      read(json, walk, depth) {
        if (typeof json !== "string") return walk.mismatch(expected, json, "invalid_type", "");
        const bare = unquote(json);
        if (typeof bare === "string") return walk.mismatch(expected, json, "invalid_format");
        return inner.read(bare, walk, depth);
      },
      write(value, walk, depth) {
        const bare = writeSpelled(value, walk, depth);
        return bare === INVALID ? INVALID : String(bare);
      },
      describe: (describer) => describeQuoted(inner, describer),
      isKey: true,
      isPrimitive: inner.isPrimitive,
      hasFallback: reaches(inner, (each) => each.hasFallback),
    };
  });
}

function parseBoolean(text: string): unknown {
  return text === "true" || text === "false" ? text === "true" : text;
}

function describeQuoted(inner: Codec, describer: Describer): JsonSchema {
  const schema = describer.keys(inner);
  if (inner.jsonType !== "boolean") return schema;
  // A key may also be "1" or "0".
  const spellings = schema.enum as string[] | undefined;
  return { ...schema, enum: spellings?.filter((text) => parseBoolean(text) !== text) };
}
