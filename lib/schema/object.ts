import type { Describer, Field, ObjectShape } from "../codec/codec.js";
import type { KeyTree } from "../codec/keys.js";
import { DEFAULT_LIMITS } from "../codec/limits.js";
import { INVALID } from "../codec/walk.js";
import { print } from "../json/print.js";
import { anyOf, type JsonSchema, orNull } from "../json/schema.js";
import { builtInName, type JsonValue } from "../json/value.js";
import { defaultOf } from "../types/object/build.js";
import { temporalClassOf } from "../types/temporal.js";
import { QuickWalk } from "../walker/quick-walk.js";
import { Definition } from "./definition.js";
import { type OtherKeys, withSpreads } from "./spread.js";

/** The schema of one JSON object, while fields add to it. A path leads to further ones. */
class ObjectSchemaBuilder {
  readonly properties = new Map<string, JsonSchema | ObjectSchemaBuilder>();
  readonly required = new Set<string>();
  readonly rules: JsonSchema[] = [];

  /** The builder of the object at the end of `parents`. */
  at(parents: readonly string[], areRequired = false): ObjectSchemaBuilder {
    return parents.reduce((builder: ObjectSchemaBuilder, key) => {
      const inner = (builder.properties.get(key) ??
        new ObjectSchemaBuilder()) as ObjectSchemaBuilder;
      builder.properties.set(key, inner);
      if (areRequired) builder.required.add(key);
      return inner;
    }, this);
  }

  /** On reading, a parent that need not be there may also be null. */
  toSchema(closedTo?: KeyTree, isRead = false): JsonSchema {
    const properties = new Map<string, JsonSchema>();
    for (const [key, part] of this.properties) {
      if (part instanceof ObjectSchemaBuilder) {
        const parent = part.toSchema(closedTo?.get(key), isRead);
        properties.set(key, isRead && !this.required.has(key) ? orNull(parent) : parent);
      } else {
        properties.set(key, part);
      }
    }
    // The keys of fields that this call does not map are known all the same.
    for (const [key, inner] of closedTo ?? []) {
      if (properties.has(key)) continue;
      const unmapped = inner
        ? { ...new ObjectSchemaBuilder().toSchema(inner), type: undefined }
        : {};
      properties.set(key, { ...unmapped, readOnly: true });
    }
    return {
      type: "object",
      properties: properties.size > 0 ? Object.fromEntries(properties) : undefined,
      required: this.required.size > 0 ? [...this.required] : undefined,
      additionalProperties: closedTo && false,
      ...(this.rules.length > 0 && { allOf: this.rules }),
    };
  }
}

/** `outer` is given for the variant of a flattened union. */
export function describeObject(
  shape: ObjectShape,
  describer: Describer,
  outer?: OtherKeys,
): JsonSchema {
  const { tags = [], view } = shape.source;
  const isRead = describer.direction === "read";
  const ownTags = isRead || !view?.isPicked ? shape.ownTags : [];
  const builder = new ObjectSchemaBuilder();
  // First for its place among the properties, and last to overrule a field with its key.
  const addTags = () => {
    for (const tag of [...tags, ...ownTags]) {
      builder.properties.set(tag.key, { type: "string", const: tag.value });
      if (!isRead || tags.includes(tag)) builder.required.add(tag.key);
    }
  };
  addTags();
  addProperties(builder, shape, describer);
  addRequired(builder, shape, describer);
  addTags();
  // A reader of the output has no use for a ban on further keys.
  const isClosed = shape.unknownKeys === "reject" && isRead;
  const schema = builder.toSchema(isClosed ? shape.keys : undefined, isRead);
  if (!shape.spreading && !outer) return schema;
  return withSpreads(schema, shape, outer, describer, (variant, others) =>
    describeObject(variant, describer, others),
  );
}

function addProperties(
  builder: ObjectSchemaBuilder,
  shape: ObjectShape,
  describer: Describer,
  isRequired = true,
): void {
  for (const field of shape.fields) {
    if (field.spread) continue;
    if (field.flattened) {
      addProperties(builder, field.flattened, describer, isRequired && field.isRequired);
      continue;
    }
    const holder = builder.at(field.parents);
    const aliases = aliasesOf(field, describer);
    const mayBeAbsent = !isRequired || !field.isRequired || aliases.length > 0;
    const own = describer.of(field.codec);
    const schema = mayBeAbsent && readsNullAsAbsent(field, describer) ? orNull(own) : own;
    const { description, examples, deprecated, readOnly, writeOnly } = field.model.options;
    const notes = Object.entries({ description, examples, deprecated, readOnly, writeOnly }).filter(
      ([, note]) => note,
    );
    holder.properties.set(field.key, {
      ...schema,
      ...Object.fromEntries(notes),
      ...defaultNote(shape, field),
    });

    for (const alias of aliases) {
      holder.properties.set(alias, {
        description: `Older name of ${field.key}.`,
        deprecated: true,
      });
    }
    if (aliases.length > 0) holder.rules.push(firstPresent(field, [field.key, ...aliases], schema));
  }
}

/** Only the first name that is present is read, so an alias is checked unless one comes before. */
function firstPresent(field: Field, names: readonly string[], schema: JsonSchema): JsonSchema {
  const [key, ...older] = names as [string, ...string[]];
  const [alias] = older;
  if (alias === undefined) return {};
  const otherwise = { properties: { [alias]: schema }, ...firstPresent(field, older, schema) };
  return { anyOf: [hasKey(key, field.nullIsAbsent), otherwise] };
}

function readsNullAsAbsent(field: Field, { direction }: Describer): boolean {
  return field.nullIsAbsent && direction === "read";
}

function hasKey(key: string, nullIsAbsent: boolean): JsonSchema {
  const properties = nullIsAbsent ? { [key]: { not: { type: "null" } } } : undefined;
  return { required: [key], properties };
}

function addRequired(builder: ObjectSchemaBuilder, shape: ObjectShape, describer: Describer): void {
  for (const field of shape.fields) {
    if (field.spread) continue;
    if (field.flattened && field.isRequired) addRequired(builder, field.flattened, describer);
    else if (field.flattened) addAllOrNothing(builder, field, field.flattened, describer);
    else if (isAlwaysThere(shape, field, describer)) {
      const holder = builder.at(field.parents, true);
      const mayBeNull = readsNullAsAbsent(field, describer) && !holder.properties.has(field.key);
      if (aliasesOf(field, describer).length === 0 && !mayBeNull) holder.required.add(field.key);
      else holder.rules.push(hasAnyName(field, describer));
    }
  }
}

function isAlwaysThere(shape: ObjectShape, field: Field, describer: Describer): boolean {
  return field.isRequired && !(shape.omitNull && admitsNull(describer.of(field.codec)));
}

function admitsNull(schema: JsonSchema): boolean {
  if (schema.$ref instanceof Definition) return admitsNull(schema.$ref.schema);
  if (schema.nullable === true) return true;
  if (schema.type !== undefined) return [schema.type].flat().includes("null");
  const { anyOf, oneOf, allOf = [] } = schema as Record<string, JsonSchema[] | undefined>;
  return ((anyOf ?? oneOf)?.some(admitsNull) ?? true) && allOf.every(admitsNull);
}

/** An optional flattened class is absent only if all its keys are. */
function addAllOrNothing(
  builder: ObjectSchemaBuilder,
  field: Field,
  inner: ObjectShape,
  describer: Describer,
): void {
  const whole = new ObjectSchemaBuilder();
  addRequired(whole, inner, describer);
  if (whole.required.size + whole.rules.length === 0) return;
  builder.rules.push({ anyOf: [{ not: isPresent(field, describer) }, whole.toSchema()] });
}

function isPresent(field: Field, describer: Describer): JsonSchema {
  if (field.spread) return anyOf(Array.from(field.spread.keys, (key) => hasKey(key, false)));
  if (field.flattened) return anyOf(field.flattened.fields.map((it) => isPresent(it, describer)));
  return field.parents.reduceRight(
    (inner, key) => ({ required: [key], properties: { [key]: { type: "object", ...inner } } }),
    hasAnyName(field, describer),
  );
}

function hasAnyName(field: Field, describer: Describer): JsonSchema {
  const names = [field.key, ...aliasesOf(field, describer)];
  return anyOf(names.map((key) => hasKey(key, readsNullAsAbsent(field, describer))));
}

function aliasesOf(field: Field, { direction }: Describer): readonly string[] {
  return direction === "read" ? field.aliases : [];
}

/** A default that is new for each instance, as an id or the time is, has no value to show. */
function defaultNote(shape: ObjectShape, field: Field): JsonSchema {
  if (!field.hasDefault || field.isRequired || field.isSecret) return {};
  const [first, second] = [writeDefault(shape, field), writeDefault(shape, field)];
  if (first === undefined || first !== second) return {};
  const json: unknown = JSON.parse(first);
  return JSON.stringify(json) === first ? { default: json } : {};
}

function writeDefault(shape: ObjectShape, field: Field): string | undefined {
  const value = defaultOf(shape, field);
  // Two instances made at once agree on "now" and "today".
  if (value instanceof Date || isTemporalMoment(value)) return undefined;
  const walk = new QuickWalk({ limits: DEFAULT_LIMITS, forText: false });
  const json = field.codec.write(value, walk, walk.limits.maxDepth);
  return json === INVALID ? undefined : print(json as JsonValue);
}

function isTemporalMoment(value: unknown): boolean {
  return temporalClassOf(value) !== undefined && builtInName(value) !== "Temporal.Duration";
}
