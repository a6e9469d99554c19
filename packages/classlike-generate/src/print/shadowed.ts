import type { ClassDeclaration, Literal, TypeNode } from "../model/model.js";
import { classOf, fieldAt, resolved } from "../model/traverse.js";

/** An object that a variant may be, and its keys that have one value. */
interface Form {
  readonly declaration?: ClassDeclaration;
  readonly literals: ReadonlyMap<string, { value: Literal; isRequired: boolean }>;
}

/**
 * Where the input has one variant's literal, `t.oneOf` does not try a variant that merely allows
 * it. A schema does, so these need a second chance.
 */
export function shadowedAmong(variants: readonly TypeNode[]): TypeNode[] {
  const forms = new Map(variants.map((variant) => [variant, formsOf(variant)]));
  return variants.filter((variant) => {
    const leaders = variants.flatMap((other) =>
      other === variant ? [] : (forms.get(other) ?? []),
    );
    return forms.get(variant)?.some((form) => leaders.some((leader) => shadows(leader, form)));
  });
}

function shadows(leader: Form, form: Form): boolean {
  const { declaration, literals } = form;
  // A fallback is ours, and is meant for other tags alone.
  if (declaration?.isFallback) return false;
  const wanted = [...leader.literals];
  const isExclusive = wanted.some(
    ([key, { value, isRequired }]) =>
      !allows(form, key, value) && (isRequired || fieldAt(declaration, key)?.isRequired),
  );
  // One that requires a key of its own is always tried.
  const isOwnKey = (key: string) => !fieldAt(leader.declaration, key) && !leader.literals.has(key);
  const requiresOwnKey = declaration?.fields.some(
    ({ key, isRequired }) => isRequired && key !== undefined && isOwnKey(key),
  );
  const merelyAllows = wanted.some(
    ([key, { value }]) => !literals.has(key) && allows(form, key, value),
  );
  return merelyAllows && !isExclusive && !requiresOwnKey;
}

/** By the schema's word: what is open only so that the API may grow is no home for bad input. */
function allows({ declaration, literals }: Form, key: string, value: Literal): boolean {
  if (literals.has(key)) return literals.get(key)?.value === value;
  const field = fieldAt(declaration, key);
  if (!field) return !declaration?.isComplete;
  const type = resolved(field.type);
  return type.kind !== "enum" || type.values.includes(value);
}

function formsOf(variant: TypeNode): Form[] {
  const type = resolved(variant);
  if (type.kind === "union") return type.variants.flatMap(formsOf);
  if (type.kind === "tagged") {
    return type.variants.flatMap(([value, each]) =>
      formsOf(each).map(({ declaration, literals }) => ({
        declaration,
        literals: new Map(literals).set(type.key, { value, isRequired: true }),
      })),
    );
  }
  const declaration = classOf(type);
  if (!declaration) return /^(?:record|map)$/.test(type.kind) ? [{ literals: new Map() }] : [];
  const literals = declaration.fields.flatMap(({ key, type, isRequired }) => {
    const value = literalOf(resolved(type));
    return key === undefined || value === undefined ? [] : [[key, { value, isRequired }] as const];
  });
  return [{ declaration, literals: new Map(literals) }];
}

function literalOf(type: TypeNode): Literal | undefined {
  if (type.kind === "null") return null;
  return type.kind === "enum" && !type.isOpen && type.values.length === 1
    ? type.values[0]
    : undefined;
}
