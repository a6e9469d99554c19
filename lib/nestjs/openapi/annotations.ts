// What `@ApiProperty` and the CLI plugin say of a field, merged into the field's own schema. Types,
// bounds, defaults and what is required are the mapper's to say, since it enforces them.
import type { ObjectShape } from "../../codec/codec.js";
import { type JsonSchema, mapEntries } from "../../json/schema.js";
import type { Dictionary } from "../../json/value.js";
import { fieldsInObject, type PlacedField } from "../../types/object/flattening.js";
import { membersWithRules } from "../internals/class-validator.js";
import { apiPropertyOf } from "../internals/swagger.js";

/** What merging needs of the document. */
export interface SchemaContext {
  /** Puts a schema's own keywords into the document's dialect. */
  restate(schema: JsonSchema): JsonSchema;
  /** A reference to the enum under this name, unless another schema has the name. */
  nameEnum(name: string, schema: JsonSchema): JsonSchema | undefined;
}

const PROSE = ["title", "description", "example", "examples", "deprecated", "externalDocs", "xml"];
const OF_VALUE = ["format", "enumName", "enumSchema", "x-enumNames"];
/** True only where a class-validator rule may be enforcing them. */
const VALUE_BOUNDS = ["minimum", "maximum", "multipleOf", "minLength", "maxLength", "pattern"];
const LIST_BOUNDS = ["minItems", "maxItems", "uniqueItems"];

/** For each field that Swagger has something to add to, the keys that lead to it and the additions. */
export function annotationsOf(shape: ObjectShape): [path: string[], notes: Dictionary][] {
  return fieldsInObject(shape)
    .filter(({ field, isMapped }) => isMapped && !field.flattened && !field.spread)
    .map((placed): [string[], Dictionary] => [
      [...placed.field.parents, placed.field.key],
      notesOn(placed, shape),
    ])
    .filter(([, notes]) => Object.keys(notes).length > 0);
}

function notesOn({ field: { member }, owners }: PlacedField, outermost: ObjectShape): Dictionary {
  const { type } = (owners.at(-1)?.flattened ?? outermost).source.model;
  if (!type) return {};
  const bounds = membersWithRules(type).includes(member) ? [...VALUE_BOUNDS, ...LIST_BOUNDS] : [];
  const wanted = [...PROSE, ...OF_VALUE, ...bounds];
  return mapEntries(
    pick(apiPropertyOf(type, member), (key) => wanted.includes(key) || key.startsWith("x-")),
    (value) => value,
  );
}

/** A copy of an object's schema, with the notes on the property at `path`. */
export function annotate(
  schema: JsonSchema,
  [key, ...rest]: readonly string[],
  notes: Dictionary,
  context: SchemaContext,
): JsonSchema {
  if (key === undefined) return merge(schema, notes, context);
  const properties = schema.properties as Record<string, JsonSchema> | undefined;
  if (!properties || !Object.hasOwn(properties, key)) return schema;
  const property = annotate(properties[key] as JsonSchema, rest, notes, context);
  return { ...schema, properties: { ...properties, [key]: property } };
}

export function joinProse(ours: unknown, theirs: unknown): string | undefined {
  const parts = new Set([ours, theirs].filter((text) => typeof text === "string" && text));
  return [...parts].join("\n\n") || undefined;
}

function merge(schema: JsonSchema, notes: Dictionary, context: SchemaContext): JsonSchema {
  const isOfValue = (key: string) => OF_VALUE.includes(key) || VALUE_BOUNDS.includes(key);
  const [ofValue, { examples, ...others }] = [
    pick(notes, isOfValue),
    pick(notes, (key) => !isOfValue(key)),
  ];
  // As in Swagger, what is said of the values of a list goes to its items.
  const described = schema.items
    ? { ...schema, items: describeValue(schema.items as JsonSchema, ofValue, context) }
    : describeValue(schema, ofValue, context);
  const description = joinProse(schema.description, notes.description);
  const listed = Array.isArray(examples) && !("example" in schema) ? { examples } : {};
  return context.restate({ ...others, ...listed, ...described, description });
}

function describeValue(schema: JsonSchema, notes: Dictionary, context: SchemaContext): JsonSchema {
  const { enumName, enumSchema, "x-enumNames": names, ...keywords } = notes;
  const { type, nullable, enum: values, ...rest } = schema;
  if (typeof enumName !== "string" || !Array.isArray(values)) {
    const isScalar = type !== undefined && ![type].flat().includes("object");
    return isScalar
      ? { ...keywords, ...(names ? { "x-enumNames": names } : {}), ...schema }
      : schema;
  }
  const reference = context.nameEnum(enumName, {
    ...(enumSchema as JsonSchema | undefined),
    type: [type].flat()[0],
    enum: values.filter((value) => value !== null),
    ...(names ? { "x-enumNames": names } : {}),
  });
  if (!reference) return schema;
  const admitsNull = nullable === true || values.includes(null);
  const named = admitsNull ? { anyOf: [reference, context.restate({ type: "null" })] } : reference;
  return context.restate({ ...named, ...rest });
}

function pick(object: Dictionary, keeps: (key: string) => boolean): Dictionary {
  return Object.fromEntries(Object.entries(object).filter(([key]) => keeps(key)));
}
