import { entryOf } from "../collections.js";
import { InputError } from "../input/error.js";
import type { TaggedType, TypeNode } from "../model/model.js";
import type { Context } from "./context.js";
import type { SchemaNode } from "./node.js";
import { type Choice, choicesOf, declarationsOfKey, listedValuesOf, partsOf } from "./parts.js";

interface Discriminator {
  readonly key: string;
  readonly mapping: readonly Tagged<string>[];
}

type Tagged<Tag> = readonly [tag: Tag, schema: SchemaNode];

/** All that inherit one discriminator. */
interface Family {
  readonly key: string;
  readonly members: readonly { tag: string; schema: SchemaNode; ancestors: SchemaNode[] }[];
}

const families = new WeakMap<SchemaNode, Family | undefined>();

/** Undefined if the choice has no discriminator, or a branch has no tag of its own. */
export function discriminatedUnion(
  { holder, branches }: Choice,
  types: readonly TypeNode[],
  context: Context,
): TaggedType | undefined {
  const discriminator = discriminatorOf(holder, context);
  if (!discriminator) return undefined;
  const present = branches.filter((_, index) => !/^(?:null|never)$/.test(types[index]?.kind ?? ""));
  const tags = tagsOf(present, discriminator);
  if (!tags?.every((entry): entry is Tagged<string> => typeof entry[0] === "string")) {
    return undefined;
  }
  const typeOf = (branch: SchemaNode) => types[branches.indexOf(branch)] as TypeNode;
  const variants = tags.map(([tag, branch]) => [tag, typeOf(branch)] as const);
  return { kind: "tagged", key: discriminator.key, variants };
}

/** A discriminator with no `oneOf` chooses among subclasses, also for those that inherit it. */
export function subclassesOf(
  nodes: readonly SchemaNode[],
  context: Context,
): TaggedType | undefined {
  const [base] = nodes;
  if (!base || nodes.length > 1 || choicesOf(base).length > 0) return undefined;
  const family = partsOf(nodes)
    .filter((part) => part.keywords.discriminator && choicesOf(part).length === 0)
    .map((holder) => entryOf(families, holder, () => familyOf(holder, context)))
    .at(-1);
  const variants = (family?.members ?? [])
    .filter(({ schema, ancestors }) => schema !== base && ancestors.includes(base))
    .map(({ tag, schema }) => [tag, context.refer(schema)] as const);
  if (!family || variants.length === 0) return undefined;
  // A value with any other tag still fits the schema of the base.
  return { kind: "tagged", key: family.key, variants, fallback: context.refer(base) };
}

function familyOf(holder: SchemaNode, context: Context): Family | undefined {
  const discriminator = discriminatorOf(holder, context);
  if (!discriminator) return undefined;
  const mapped = discriminator.mapping.map(([, schema]) => schema);
  const subclasses = [...new Set([...mapped, ...context.namedSchemas])].filter(
    (each) => each !== holder && !each.target && includesSafely(each, holder),
  );
  const members = (tagsOf(subclasses, discriminator) ?? []).map(([tag, schema]) => ({
    tag: String(tag),
    schema,
    ancestors: partsOf([schema]),
  }));
  return { key: discriminator.key, members };
}

/** A fault in a schema that was not asked for must not stop the run. */
function includesSafely(schema: SchemaNode, base: SchemaNode): boolean {
  try {
    return partsOf([schema]).includes(base);
  } catch (thrown) {
    if (thrown instanceof InputError) return false;
    throw thrown;
  }
}

function discriminatorOf(holder: SchemaNode, context: Context): Discriminator | undefined {
  const node = holder.file.dialect.isOpenApi ? holder.subschema("discriminator") : undefined;
  // OpenAPI 2.0 gives the key alone.
  const key = (node?.at("propertyName") ?? node)?.value;
  if (typeof key !== "string") return undefined;
  const mapping = (node?.at("mapping")?.children() ?? []).map((entry) => {
    const { key: tag, value } = entry;
    if (typeof value !== "string") throw entry.error("expected a schema's name or a reference");
    const named = context.namedSchemas.find((schema) => schema.key === value);
    return [tag, (named ?? entry.file.resolve(value, entry) ?? entry).dereferenced] as const;
  });
  return { key, mapping };
}

/** A schema's tags are those of the mapping, or else the values that it lists, or else its name. */
function tagsOf(
  schemas: readonly SchemaNode[],
  { key, mapping }: Discriminator,
): Tagged<unknown>[] | undefined {
  const listed = schemas.map(
    (schema) => listedValuesOf(partsOf(declarationsOfKey(partsOf([schema]), key))) ?? [],
  );
  const isShared = (value: unknown) => listed.filter((values) => values.includes(value)).length > 1;
  const tags = schemas.map((schema, index) => {
    const target = schema.dereferenced;
    const mapped = mapping.filter((entry) => entry[1] === target).map(([tag]) => tag);
    const own = listed[index] ?? [];
    if (mapped.length > 0) return mapped;
    if (own.length > 0 && !own.some(isShared)) return own;
    const isNamed = !Array.isArray(target.parent?.value);
    return isNamed && (own.length === 0 || own.includes(target.key)) ? [target.key] : [];
  });
  const all = tags.flat();
  const isScalar = (tag: unknown) => typeof tag !== "object";
  const areTags = all.every(isScalar) && new Set(all.map(String)).size === all.length;
  if (!areTags || tags.some((each) => each.length === 0)) return undefined;
  return schemas.flatMap((schema, index) =>
    (tags[index] ?? []).map((tag) => [tag, schema] as const),
  );
}
