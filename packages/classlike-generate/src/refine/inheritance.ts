import { referenceTo, variantsOf, withoutNull } from "../model/build.js";
import type { ClassDeclaration, Declaration, Model, TypeNode } from "../model/model.js";
import { signatureOf } from "../model/signature.js";
import {
  classesOf,
  classOf,
  fieldAt,
  lineageOf,
  ownFieldsOf,
  replaceReferences,
  resolved,
} from "../model/traverse.js";

/**
 * A class extends the first of its bases that TypeScript would let it. It has the fields of the
 * others as its own.
 */
export function chooseParents(model: Model): void {
  const classes = classesOf(model);
  const settled = new Set<ClassDeclaration>();
  const settle = (child: ClassDeclaration): void => {
    if (settled.has(child)) return;
    settled.add(child);
    const bases = child.bases.flatMap((base) => classOf(withoutNull(resolved(base))) ?? []);
    bases.forEach(settle);
    // A base that stands for its subclasses must be among their ancestors.
    const isDispatching = (base: ClassDeclaration) =>
      Number(lineageOf(base).some((it) => it.subclasses));
    child.parent = bases
      .sort((a, b) => isDispatching(b) - isDispatching(a))
      .find((base) => !lineageOf(base).includes(child) && canExtend(child, base));
    child.bases = [];
  };

  function canExtend(child: ClassDeclaration, base: ClassDeclaration): boolean {
    return base.fields.every((inherited) => {
      const own = fieldAt(child, inherited.key);
      return (
        own && (own.isRequired || !inherited.isRequired) && isSubtype(own.type, inherited.type)
      );
    });
  }

  /** Whether TypeScript surely takes the one for the other. */
  function isSubtype(narrow: TypeNode, wide: TypeNode): boolean {
    if (signatureOf(narrow) === signatureOf(wide) || narrow.kind === "never") return true;
    const [from, to] = [resolved(narrow), resolved(wide)];
    if (from.kind === "union") return from.variants.every((each) => isSubtype(each, to));
    if (to.kind === "union") return variantsOf(to).some((each) => isSubtype(from, each));
    const [fromClass, toClass] = [classOf(from), classOf(to)];
    if (fromClass) settle(fromClass);
    if (fromClass && toClass) return lineageOf(fromClass).includes(toClass);
    // An alias may hold itself inside an array, so items are compared only one alias deep.
    if ("item" in from && "item" in to && (from === narrow || to === wide)) {
      return from.kind === to.kind && isSubtype(from.item, to.item);
    }
    return signatureOf(from) === signatureOf(to) || isSubPrimitive(from, to);
  }

  classes.forEach(settle);
  dropEmptySubclasses(model, classes);
}

function isSubPrimitive(from: TypeNode, to: TypeNode): boolean {
  const [fromTypes, toTypes] = [primitivesOf(from), primitivesOf(to)];
  if (to.kind === "json") return fromTypes.length > 0;
  if (to.kind === "enum" && !to.isOpen) {
    return (
      from.kind === "enum" && !from.isOpen && from.values.every((it) => to.values.includes(it))
    );
  }
  return fromTypes.length > 0 && fromTypes.every((each) => toTypes.includes(each));
}

function primitivesOf(type: TypeNode): string[] {
  if (type.kind === "enum") return type.values.map((value) => typeof value);
  if (type.kind === "integer") return ["number"];
  return /^(?:string|number|boolean|null)$/.test(type.kind) ? [type.kind] : [];
}

/** An inline object that turns out to add nothing to its parent is its parent. */
function dropEmptySubclasses(model: Model, classes: readonly ClassDeclaration[]): void {
  const parents = new Set(classes.map(({ parent }) => parent));
  const replacements = new Map<Declaration, TypeNode>();
  for (const each of classes) {
    const { parent } = each;
    if (!parent || parent.subclasses || each.givenName !== undefined || parents.has(each)) continue;
    const isSame =
      each.unknownKeys === parent.unknownKeys &&
      [...each.unenforced].every((keyword) => parent.unenforced.has(keyword));
    if (isSame && ownFieldsOf(each).length === 0) replacements.set(each, referenceTo(parent));
  }
  replaceReferences(model, replacements);
}
