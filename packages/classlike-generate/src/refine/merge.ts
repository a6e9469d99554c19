import { groupBy } from "../collections.js";
import { newAlias, referenceTo } from "../model/build.js";
import type { ClassDeclaration, Declaration, Model, TypeNode } from "../model/model.js";
import { signatureOf } from "../model/signature.js";
import { classesOf, replaceReferences } from "../model/traverse.js";
import { ITEM, usesOf } from "../naming/uses.js";
import { pascalCase } from "../naming/words.js";

// So many equal fields are no accident.
const MIN_TELLING_FIELDS = 5;

/**
 * Documents repeat an inline object wherever they need it. Copies become one class if they are
 * also called the same, by title or by key; two things that merely look alike stay two. A large
 * copy of a named schema is that schema, as in a document whose references a tool has expanded.
 */
export function mergeCopies(model: Model, titles: ReadonlyMap<Declaration, string>): void {
  // Merging inner classes is what makes the outer ones equal.
  while (mergeOnce(model, titles));
}

function mergeOnce(model: Model, titles: ReadonlyMap<Declaration, string>): boolean {
  const uses = usesOf(model);
  const namesOf = (each: ClassDeclaration) => [
    ...[titles.get(each), each.givenName].flatMap((name) => (name ? [pascalCase(name)] : [])),
    ...(uses.get(each) ?? []).flatMap(({ word }) => (word === ITEM ? [] : word || [])),
  ];
  const replacements = new Map<Declaration, TypeNode>();
  for (const equals of groupBy(classesOf(model), structureOf).values()) {
    if (equals.length < 2) continue;
    const originals = new Map<string, ClassDeclaration>();
    const isNamed = (each: ClassDeclaration) => Number(each.givenName !== undefined);
    const schema = expandedSchemaAmong(equals);
    for (const each of equals.sort((a, b) => isNamed(b) - isNamed(a))) {
      const names = namesOf(each);
      const namesake = isNamed(each)
        ? undefined
        : names.map((it) => originals.get(it)).find(Boolean);
      const original = namesake ?? (each === schema ? undefined : schema);
      if (original) replacements.set(each, referenceTo(original));
      for (const name of names) if (!originals.has(name)) originals.set(name, original ?? each);
    }
  }
  replaceReferences(model, replacements);
  model.exports = model.exports.map((each) => {
    const { givenName, docs } = each;
    const type = replacements.get(each);
    return type ? newAlias({ givenName, docs, type }) : each;
  });
  return replacements.size > 0;
}

function expandedSchemaAmong(equals: readonly ClassDeclaration[]): ClassDeclaration | undefined {
  const [only, second] = equals.filter(
    ({ givenName, claim }) => givenName !== undefined && claim !== "coined",
  );
  return only && !second && only.fields.length >= MIN_TELLING_FIELDS ? only : undefined;
}

function structureOf({ fields, unknownKeys, unenforced, subclasses }: ClassDeclaration): string {
  return JSON.stringify([
    unknownKeys,
    [...unenforced],
    subclasses && signatureOf(subclasses),
    fields.map((field) => ({
      ...field,
      type: signatureOf(field.type),
      unenforced: [...field.unenforced],
    })),
  ]);
}
