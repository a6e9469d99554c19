import { entryOf } from "../collections.js";
import {
  includesAll,
  JSON_VALUE,
  newAlias,
  NON_OBJECTS,
  referenceTo,
  unionOf,
} from "../model/build.js";
import type { Model, TypeNode } from "../model/model.js";
import { signatureOf } from "../model/signature.js";
import { classesOf, declarationsOf, mapType, typedIn } from "../model/traverse.js";

// A field spells its enum twice, in the decorator and as its type. Past this, once is enough.
const MAX_INLINE_ENUM_LENGTH = 24;

const INT32: TypeNode = { kind: "integer", bounds: { min: -(2 ** 31), max: 2 ** 31 - 1 } };

/** Gives a constant of its own to each type that is too long to read inside a decorator. */
export function extractConstants(model: Model): void {
  const constants = new Map<string, TypeNode>();
  const int32 = referenceTo(newAlias({ type: INT32, title: "Int32" }));
  for (const field of classesOf(model).flatMap(({ fields }) => fields)) {
    field.type = mapType(field.type, (type) => {
      if (signatureOf(type) === signatureOf(INT32)) return int32;
      const isLong =
        type.kind === "tagged" ||
        (type.kind === "enum" &&
          type.values.length > 1 &&
          JSON.stringify(type.values).length > MAX_INLINE_ENUM_LENGTH);
      if (!isLong) return type;
      const key = `${type.kind === "enum" ? field.key : ""} ${signatureOf(type)}`;
      return entryOf(constants, key, () => referenceTo(newAlias({ type })));
    });
  }
}

/** `properties` with no `type` lets all else pass, and some documents leave it out everywhere. */
export function extractNonObjects(model: Model): void {
  const docs = { description: 'What a schema also allows if it does not say `"type": "object"`.' };
  const nonObject = referenceTo(newAlias({ type: unionOf(NON_OBJECTS), title: "NonObject", docs }));
  for (const site of declarationsOf(model).flatMap(typedIn)) {
    site.type = mapType(site.type, (type) => {
      if (type.kind !== "union" || !includesAll(type.variants, NON_OBJECTS)) return type;
      const objects = type.variants.filter((variant) => !includesAll(NON_OBJECTS, [variant]));
      return objects.length > 0 ? unionOf([nonObject, ...objects]) : type;
    });
  }
}

/** A schema that no value fits is more often a slip than a rule, so only `--strict` enforces it. */
export function loosenImpossibleTypes(model: Model): void {
  for (const site of declarationsOf(model).flatMap(typedIn)) {
    site.type = mapType(site.type, (type) => {
      if (type.kind !== "never") return type;
      site.unenforced.add("false (no value fits the schema)");
      return JSON_VALUE;
    });
  }
}
