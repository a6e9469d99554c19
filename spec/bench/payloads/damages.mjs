// Ways to spoil a document, one for each rule of its model.
import { childrenOf } from "./model.mjs";

const has = (rule) => (type) => type[rule] !== undefined;
const isKind =
  (...kinds) =>
  (type) =>
    kinds.includes(type.kind);

/** For each rule: the types that have it, and a value that breaks it. */
const BREACHES = {
  type: [() => true, (_, value) => (typeof value === "string" ? true : "text")],
  integer: [isKind("integer", "epochDate"), (_, value) => value + 0.5],
  min: [has("min"), ({ min }) => min - 1],
  max: [has("max"), ({ max }) => max + 1],
  minLength: [has("minLength"), ({ minLength }, value) => value.slice(0, minLength - 1)],
  maxLength: [has("maxLength"), ({ maxLength }) => "x".repeat(maxLength + 1)],
  pattern: [has("pattern"), () => "no match"],
  member: [isKind("enum", "literal"), () => "unheard of"],
  dateFormat: [isKind("isoDate"), () => "March 9, 2024"],
  calendar: [isKind("isoDate"), () => "2023-02-30T12:00:00.000Z"],
  tupleLength: [isKind("tuple"), (_, value) => [...value, 0]],
};

/** Each says which `rule` is broken where, if `value` is put at `holder[key]`, inside `json`. */
export function damages(model, json) {
  const seen = new Set();
  const found = [];
  const unions = new Set(model.classes.filter((each) => each.variants).map(({ name }) => name));

  function visit(parentType, holder, parentPath, isParentInUnion) {
    for (const { key, type } of childrenOf(model, parentType, holder)) {
      const value = holder[key];
      if (value === null) continue;
      const path = `${parentPath}.${key}`;
      const isInUnion = isParentInUnion || unions.has(type.name);
      if (!seen.has(type)) {
        seen.add(type);
        const place = { kind: type.kind, isInUnion, path, holder, key };
        for (const [rule, [appliesTo, breach]] of Object.entries(BREACHES)) {
          if (appliesTo(type)) found.push({ ...place, rule, value: breach(type, value) });
        }
      }
      visit(type, value, path, isInUnion);
    }
  }

  visit(model.root, json, "$", false);
  return found;
}
