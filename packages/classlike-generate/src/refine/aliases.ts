import { JSON_VALUE, NULL, referenceTo, unionOf, variantsOf, withoutNull } from "../model/build.js";
import type {
  AliasDeclaration,
  ClassDeclaration,
  Declaration,
  Model,
  TypeNode,
} from "../model/model.js";
import { classOf, declarationsOf, partsOf, replaceReferences } from "../model/traverse.js";

function aliasesOf(model: Model): AliasDeclaration[] {
  return declarationsOf(model).filter((declaration) => declaration.kind === "alias");
}

/** A union that holds itself, with no object or array between, would be read for ever. */
export function breakAliasCycles(model: Model): void {
  const state = new Map<Declaration, "open" | "done">();
  const leadsBack = (type: TypeNode): boolean => {
    if (type.kind === "union" || type.kind === "tagged") return partsOf(type).some(leadsBack);
    if (type.kind !== "reference" || type.target.kind !== "alias") return false;
    visit(type.target);
    return state.get(type.target) === "open";
  };
  const visit = (alias: AliasDeclaration) => {
    if (state.has(alias)) return;
    state.set(alias, "open");
    if (leadsBack(alias.type)) {
      alias.type = JSON_VALUE;
      alias.unenforced.add("$ref");
    }
    state.set(alias, "done");
  };
  aliasesOf(model).forEach(visit);
}

/** A named schema that is just an object becomes its class. */
export function promoteClasses(model: Model): void {
  promote(model, (alias) => classOf(alias.type));
}

/** So does one that may also be null; each use then says so. A root or a body must read null itself. */
export function promoteNullableClasses(model: Model): void {
  const isWhole = (alias: AliasDeclaration) => alias === model.root || alias.claim === "coined";
  promote(model, (alias) => (isWhole(alias) ? undefined : classOf(withoutNull(alias.type))));
}

function promote(
  model: Model,
  classFor: (alias: AliasDeclaration) => ClassDeclaration | undefined,
): void {
  const replacements = new Map<Declaration, TypeNode>();
  const promoted = new Map<Declaration, ClassDeclaration>();
  for (const alias of aliasesOf(model)) {
    const target = classFor(alias);
    if (!target || target.givenName !== undefined) continue;
    target.givenName = alias.givenName;
    target.claim = alias.claim;
    target.title = alias.title ?? target.title;
    target.docs = { ...alias.docs, description: alias.docs.description ?? target.docs.description };
    for (const keyword of alias.unenforced) target.unenforced.add(keyword);
    const isNullable = variantsOf(alias.type).length > 1;
    replacements.set(alias, unionOf([referenceTo(target), ...(isNullable ? [NULL] : [])]));
    promoted.set(alias, target);
  }
  replaceReferences(model, replacements);
  model.exports = model.exports.map((each) => promoted.get(each) ?? each);
}

/** A second name for a declaration is exported, but other types use the first. */
export function bypassSynonyms(model: Model): void {
  const isUnnamedScalar = ({ givenName, type }: AliasDeclaration) =>
    givenName === undefined && type.kind !== "enum" && partsOf(type).length === 0;
  const synonyms = aliasesOf(model).filter(
    (alias) =>
      (alias.type.kind === "reference" || isUnnamedScalar(alias)) && alias.unenforced.size === 0,
  );
  replaceReferences(model, new Map(synonyms.map((alias) => [alias, alias.type])));
}
