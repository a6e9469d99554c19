import type { Field, ObjectShape } from "../../codec/codec.js";
import type { Kept, KeyTree, OwnTag } from "../../codec/keys.js";
import type { Scope, ScopeOf } from "../../codec/scope.js";
import type { Direction } from "../../codec/walk.js";
import { formatPath } from "../../errors/tree.js";
import { keptAs } from "./kept-keys.js";
import { goesIn } from "./layout.js";
import { ownTagsOf } from "./own-tags.js";

interface Claim {
  readonly path: readonly string[];
  readonly field: Field;
  /** The members that lead to the field, through flattened classes. */
  readonly label: string;
  readonly directions: readonly Direction[];
}

const DIRECTIONS: readonly Direction[] = ["read", "write"];

export function layOutKeys(shape: ObjectShape, scopeOf: ScopeOf): void {
  const claims = collectClaims(shape, [shape], scopeOf);
  const tags = shape.source.tags ?? [];
  // In a class with mistakes, only a key that was spelt out is sure to be the one meant.
  const isSure = ({ field }: Claim) =>
    shape.source.model.mistakes.length === 0 || field.model.key === field.key;
  reportCollisions(claims.filter(isSure), scopeOf);

  for (const { path } of claims) addPath(shape.keys, path);
  shape.ownTags = ownTagsFor(shape, scopeOf());
  if (shape.unknownKeys === "keep") shape.keptAlways = keptWithNoUnknownKey(shape);
  for (const { key } of [...tags, ...shape.ownTags]) {
    if (shape.keys.get(key)) {
      scopeOf().mistake(
        `A path leads through the tag ${formatPath([key])}.`,
        "Rename one of them.",
      );
    }
    shape.keys.set(key, undefined);
  }
  const writesKey = (key: string) =>
    shape.fields.some((field) => field.key === key && isAtTopLevel(field) && field.isRequired);
  const written = shape.source.view?.isPicked ? tags : [...tags, ...shape.ownTags];
  shape.constants = written.filter(({ key }) => !writesKey(key));
}

/** Where a field has the tag's key, it may hold other tags too, unless only one names the class. */
function ownTagsFor({ source: { model, tags = [] }, keys }: ObjectShape, scope: Scope): OwnTag[] {
  if (!model.type || model.mistakes.length > 0) return [];
  return ownTagsOf(model.type, scope).filter(
    ({ key, isExact }) =>
      !tags.some((tag) => tag.key === key) && !keys.get(key) && (isExact || !keys.has(key)),
  );
}

/** To the class, a union's tag is an unknown key, which it needs if it is written alone. */
function keptWithNoUnknownKey(shape: ObjectShape): Kept | undefined {
  const { model, tags = [] } = shape.source;
  const kept = model.type ? tags.filter(({ key }) => !shape.keys.has(key)) : [];
  if (kept.length === 0 && !shape.create) return undefined;
  return keptAs(shape, Object.fromEntries(kept.map(({ key, value }) => [key, value])));
}

export function isAtTopLevel({ parents, flattened, spread }: Field): boolean {
  return parents.length === 0 && !flattened && !spread;
}

function collectClaims(
  shape: ObjectShape,
  open: readonly ObjectShape[],
  scopeOf: ScopeOf,
): Claim[] {
  // What a view leaves out is rejected like any unknown key, but must not come back as a kept one.
  const claimsKey = ({ member }: Field) =>
    shape.unknownKeys === "keep" || (shape.source.view?.members.has(member) ?? true);
  return shape.declared.filter(claimsKey).flatMap((field): Claim[] => {
    const { member, parents, key, aliases, flattened } = field;
    if (field.spread) return [];
    const { side } = scopeOf().profile;
    const directions = DIRECTIONS.filter((each) =>
      goesIn(each, field.model, shape.source.model, side),
    );
    if (!flattened) {
      const paths = [key, ...aliases].map((last) => [...parents, last]);
      return paths.map((path) => ({ path, field, label: member, directions }));
    }
    if (open.includes(flattened)) {
      scopeOf().mistake(
        `${flattened.name} is flattened into itself.`,
        `Remove flatten from ${member}.`,
      );
      return [];
    }
    return collectClaims(flattened, [...open, flattened], scopeOf).map((claim) => ({
      ...claim,
      label: `${member}.${claim.label}`,
      directions: claim.directions.filter((each) => directions.includes(each)),
    }));
  });
}

/** Two fields may share a key only if one is just read and the other just written. */
function reportCollisions(claims: readonly Claim[], scopeOf: ScopeOf): void {
  const byFirstKey = new Map<string | undefined, Claim[]>();
  for (const claim of claims) {
    const earlier = byFirstKey.get(claim.path[0]) ?? [];
    const conflicting = earlier.find((other) => collide(claim, other));
    byFirstKey.set(claim.path[0], [...earlier, claim]);
    if (!conflicting) continue;
    const contested = claim.path.slice(0, conflicting.path.length);
    scopeOf(claim.label).mistake(
      `The key ${formatPath(contested)} also belongs to the field ${conflicting.label}.`,
      "Give one of them another key.",
    );
  }
}

function collide(left: Claim, right: Claim): boolean {
  const overlaps = left.path.every((key, index) => key === (right.path[index] ?? key));
  if (!overlaps || (left.label === right.label && left.field === right.field)) return false;
  const sharesDirection = left.directions.some((each) => right.directions.includes(each));
  return sharesDirection || left.path.length !== right.path.length;
}

function addPath(tree: KeyTree, path: readonly string[]): void {
  const [key, ...rest] = path as [string, ...string[]];
  const subtree = rest.length > 0 ? (tree.get(key) ?? (new Map() as KeyTree)) : undefined;
  tree.set(key, subtree);
  if (subtree) addPath(subtree, rest);
}
