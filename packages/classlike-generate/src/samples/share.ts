import { entryOf } from "../collections.js";
import {
  countShared,
  type FieldsForm,
  type Form,
  type Group,
  overlap,
  type Scalar,
  type Shape,
} from "./shape.js";

// Large objects with nearly the same keys are one type, seen with different optional keys.
const MIN_SHARED_KEYS = 8;
const MIN_OVERLAP = 0.75;
// Objects under the same key need less in common.
const MIN_NAMESAKE_KEYS = 4;

const FAMILIES: Partial<Record<Scalar, Scalar>> = { fraction: "integer" };

/** Merges the groups that are of one type, wherever in the samples they were seen. */
export function shareGroups(groups: readonly Group[]): void {
  const small = new Map<string, Group[]>();
  const large: Group[] = [];
  const byKey = new Map<string, Group[]>();
  for (const group of groups) {
    const { form } = group;
    if (group.current !== group || form.kind === "map") continue;
    const keys = keysOfForm(form);
    const isLarge = form.kind === "fields" && keys.size >= MIN_SHARED_KEYS;
    const earlier = isLarge ? large : entryOf(small, JSON.stringify([...keys].sort()), () => []);
    const namesakes = group.key === undefined ? [] : entryOf(byKey, group.key, () => []);
    const findAmong = (others: readonly Group[], isClose: (other: Set<string>) => boolean) =>
      others.find(({ current }) => {
        const other = keysOfForm(current.form);
        // Recursion was looked for with more care, so an enclosing object must have the very same keys.
        const mayBeSame = group.isInside(current) ? overlap(keys, other) === 1 : isClose(other);
        return current !== group && mayBeSame && groupsAgree(current, group, new Map());
      });
    const same =
      findAmong(earlier, (other) => overlap(keys, other) >= MIN_OVERLAP) ??
      findAmong(namesakes, (other) => countShared(keys, other) >= MIN_NAMESAKE_KEYS);
    if (same) mergeGroups(same, group);
    else for (const list of [earlier, namesakes]) list.push(group);
  }
}

function keysOfForm(form: Form): Set<string> {
  if (form.kind === "map") return new Set();
  return new Set(
    form.kind === "fields" ? form.properties.keys() : [...form.variants.keys()].map(String),
  );
}

type Assumed = Map<Group, Set<Group>>;

/** Null and an empty array say nothing of a type, so they agree with any. */
function shapesAgree(a: Shape, b: Shape, assumed: Assumed): boolean {
  const [ofA, ofB] = [familiesOf(a), familiesOf(b)];
  return (
    countShared(ofA, ofB) === Math.min(ofA.size, ofB.size) &&
    (!a.items || !b.items || shapesAgree(a.items, b.items, assumed)) &&
    (!a.objects || !b.objects || groupsAgree(a.objects.current, b.objects.current, assumed))
  );
}

function familiesOf({ scalars, items, objects }: Shape): Set<string> {
  const families = new Set<string>([...scalars].map((scalar) => FAMILIES[scalar] ?? scalar));
  families.delete("null");
  if (items) families.add("array");
  return objects ? families.add("object") : families;
}

function groupsAgree(a: Group, b: Group, assumed: Assumed): boolean {
  const partners = entryOf(assumed, a, () => new Set());
  // A pair that is met again is in a cycle, and agrees if all else does.
  if (a === b || partners.has(b)) return true;
  partners.add(b);
  const [ofA, ofB] = [a.form, b.form];
  if (ofA.kind === "map" && ofB.kind === "map") return shapesAgree(ofA.values, ofB.values, assumed);
  if (ofA.kind === "tagged" && ofB.kind === "tagged") {
    const agrees = ([tag, { current }]: readonly [unknown, Group]) =>
      groupsAgree(current, ofB.variants.get(tag as string)?.current ?? current, assumed);
    return ofA.key === ofB.key && [...ofA.variants].every(agrees);
  }
  return ofA.kind === "fields" && ofB.kind === "fields" && fieldsAgree(ofA, ofB, assumed);
}

function fieldsAgree(a: FieldsForm, b: FieldsForm, assumed: Assumed): boolean {
  const areEmpty = a.properties.size + b.properties.size === 0;
  if (!areEmpty && overlap(keysOfForm(a), keysOfForm(b)) < 0.5) return false;
  return [...a.properties].every(([key, { shape }]) =>
    shapesAgree(shape, b.properties.get(key)?.shape ?? shape, assumed),
  );
}

function mergeShapes(into: Shape, from: Shape): void {
  for (const scalar of from.scalars) into.scalars.add(scalar);
  if (into.items && from.items) mergeShapes(into.items, from.items);
  into.items ??= from.items;
  if (into.objects && from.objects) mergeGroups(into.objects, from.objects);
  into.objects ??= from.objects;
}

function mergeGroups({ current: into }: Group, { current: from }: Group): void {
  if (into === from) return;
  from.redirectTo(into);
  const [target, source] = [into.form, from.form];
  // Nested merges come last: one of them may merge `into` itself away, with all that it has by then.
  const nested: (() => void)[] = [];
  if (target.kind === "fields" && source.kind === "fields") {
    target.count += source.count;
    for (const [key, property] of source.properties) {
      const own = entryOf(target.properties, key, () => property);
      if (own === property) continue;
      own.count += property.count;
      nested.push(() => mergeShapes(shapeAt(into, key) ?? own.shape, property.shape));
    }
  } else if (target.kind === "tagged" && source.kind === "tagged" && target.key === source.key) {
    for (const [tag, variant] of source.variants) {
      const own = entryOf(target.variants, tag, () => variant);
      nested.push(() => mergeGroups(own, variant));
    }
  } else if (target.kind === "map" && source.kind === "map") {
    mergeShapes(target.values, source.values);
  } else {
    // Two pairs that each agree can join groups that do not. Only a map of anything holds both.
    into.form = { kind: "map", values: { scalars: new Set() } };
  }
  for (const merge of nested) merge();
}

function shapeAt({ current: { form } }: Group, key: string): Shape | undefined {
  return form.kind === "fields" ? form.properties.get(key)?.shape : undefined;
}
