import { defineType } from "../codec/scope.js";
import { INVALID, type Walk } from "../codec/walk.js";
import { DefinitionError } from "../errors/definition-error.js";
import { describeValue } from "../errors/describe.js";
import { isSameJson } from "../json/equal.js";
import type { Type } from "../model/type.js";
import { dynamic } from "./dynamic.js";
import { plainJson } from "./json.js";

/** The part of the Standard Schema interface (standardschema.dev) that `t.standard` uses. */
export interface StandardSchemaLike<Output = unknown> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
  };
}

/** What a Standard Schema answers. */
export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

const CHANGED_BY_SCHEMA =
  "would read back as another value, since its schema changes it; t.custom converts both ways";

/**
 * A value checked by any Standard Schema, such as zod's or valibot's. A schema only goes one way,
 * so the value is written as it is, and the schema must read that JSON back unchanged. Where the
 * schema takes `undefined`, a field is optional or gets its default.
 */
export function standard<Output>(schema: StandardSchemaLike<Output>): Type<Output> {
  return defineType((scope) => {
    const props = (schema as Partial<StandardSchemaLike> | undefined)?.["~standard"];
    if (typeof props?.validate !== "function") {
      return scope.mistake(
        `t.standard got ${describeValue(schema)}.`,
        "Give a Standard Schema, such as one of zod, valibot or arktype.",
      );
    }
    const anything = scope.resolve(dynamic);
    const read = (json: unknown, walk: Walk, depth: number) => {
      // The copy is within the depth limit, and the schema may do as it likes with it.
      const copy = plainJson.read(json, walk, depth);
      return copy === INVALID ? INVALID : validate(props, copy, walk);
    };
    return {
      name: `${props.vendor} schema`,
      describe: (describer) => describer.foreign(props),
      isKey: true,
      read,
      readMissing: () => validateMissing(props),
      write(value, walk, depth) {
        const json = anything.write(value, walk, depth);
        const readBack = json === INVALID ? INVALID : read(json, walk, depth);
        if (readBack === json) return json;
        const again = readBack === INVALID ? INVALID : anything.write(readBack, walk, depth);
        if (again === INVALID) return INVALID;
        if (isSameJson(json, again)) return json;
        return walk.fail("invalid_value", CHANGED_BY_SCHEMA, { reason: "changed-by-schema" });
      },
    };
  });
}

function validateMissing(props: StandardSchemaLike["~standard"]): unknown {
  try {
    const result = props.validate(undefined);
    if ("then" in result) result.then(undefined, () => undefined);
    if ("then" in result || result.issues) return INVALID;
    // A schema that coerces to a string spells the absence out, which is no default.
    const isSpelledOut = typeof result.value === "string" && /^undefined$/i.test(result.value);
    return isSpelledOut ? INVALID : result.value;
  } catch {
    // A transform need not expect a missing value.
    return INVALID;
  }
}

function validate(props: StandardSchemaLike["~standard"], json: unknown, walk: Walk): unknown {
  let result;
  try {
    result = props.validate(json);
  } catch (thrown) {
    return walk.caught(thrown);
  }
  if ("then" in result) {
    // Nobody will wait for it, and its rejection must not end the process.
    result.then(undefined, () => undefined);
    const fix = "Mapping is synchronous: run such checks on the instance afterwards.";
    throw new DefinitionError([
      { where: "t.standard", problem: "The schema is asynchronous.", fix },
    ]);
  }
  if (!result.issues) return result.value;
  if (result.issues.length === 0) return walk.refuse("was refused by its schema");
  for (const { message, path = [] } of result.issues) {
    const keys = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
    const wirePath = keys.map((key) => (typeof key === "number" ? key : String(key)));
    walk.at(wirePath, () => walk.refuse(message));
  }
  return INVALID;
}
