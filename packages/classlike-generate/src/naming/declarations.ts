import { distinct, groupBy } from "../collections.js";
import type { Declaration, Model } from "../model/model.js";
import { declarationsOf, typedIn } from "../model/traverse.js";
import { RESERVED_TYPE_NAMES } from "./reserved.js";
import { type Use, usesOf } from "./uses.js";
import { type NamingStyle, qualifiedNames, shortName, titleName, unownedName } from "./wishes.js";
import { asIdentifier, numbered } from "./words.js";

export interface Name {
  readonly local: string;
  /** The name that it was given, if it cannot be declared under that one. */
  readonly alsoExportedAs?: string;
}

/** Given names are handed out first, then titles and keys, and last names made from the owner's. */
export function nameDeclarations(model: Model, style: NamingStyle): Map<Declaration, Name> {
  const declarations = declarationsOf(model);
  const namer = new Namer(usesOf(model), style);
  const unnamed = () => declarations.filter((each) => !namer.names.has(each));
  namer.assignGiven(declarations.filter(({ givenName }) => givenName !== undefined));
  namer.assignUnqualified(unnamed());
  // An owner comes before what it is the first to use, so it has its name in time.
  for (const declaration of unnamed()) namer.assignQualified(declaration);
  return namer.names;
}

class Namer {
  readonly names = new Map<Declaration, Name>();
  readonly #taken = new Set<string>();
  readonly #qualified = new Set<Declaration>();

  constructor(
    private readonly uses: ReadonlyMap<Declaration, readonly Use[]>,
    private readonly style: NamingStyle,
  ) {}

  assignGiven(declarations: readonly Declaration[]): void {
    const rivals = [...groupBy(declarations, ({ givenName }) => givenName ?? "")];
    // No number is handed out before every name is, since `Pet2` may be one of them.
    for (const [name, group] of rivals) {
      const first =
        group.find(({ claim }) => claim === "asked") ??
        group.find(({ title }) => title === name) ??
        group[0];
      if (first && this.#isFree(name)) this.#assign(first, name);
    }
    for (const [name, group] of rivals) {
      for (const declaration of group.filter((each) => !this.names.has(each))) {
        if (this.#taken.has(name)) this.#assign(declaration, numbered(name, this.#isFree));
        else this.#assign(declaration, numbered(`${name}Model`, this.#isFree), name);
      }
    }
  }

  assignUnqualified(declarations: readonly Declaration[]): void {
    const byWord = groupBy(declarations, (each) => this.#usesOf(each)[0]?.word);
    const sharedWord = (each: Declaration) => {
      const uses = this.#usesOf(each);
      const owners = uses.map(({ owner }) => owner.givenName ?? "");
      const isAlone = each.kind === "class" && byWord.get(uses[0]?.word)?.length === 1;
      return isAlone ? unownedName(uses, owners) : undefined;
    };
    const wishOf = (each: Declaration) =>
      this.style === "short"
        ? shortName(each, this.#usesOf(each), this.#sectionOf(each))
        : (titleName(each) ?? sharedWord(each));
    const weightOf = (each: Declaration) =>
      this.#usesOf(each).length * (this.style === "short" ? typedIn(each).length : 1);
    for (const [wish, rivals] of groupBy(declarations, wishOf)) {
      const [first, second] = rivals.toSorted((a, b) => weightOf(b) - weightOf(a));
      // A name that two deserve alike would mislead about one of them.
      if (!wish || !first || (second && weightOf(second) === weightOf(first))) continue;
      const name = asIdentifier(wish, wish);
      if (this.#isFree(name)) this.#assign(first, name);
    }
  }

  assignQualified(declaration: Declaration): void {
    const uses = this.#usesOf(declaration);
    const named = uses.filter(({ owner }) => this.names.has(owner));
    // A variant belongs to its tagged union, and not to a wider one that lists it too.
    const use =
      named.find(({ owner }) => owner.kind === "alias" && owner.type.kind === "tagged") ?? named[0];
    const surroundings = use && {
      owner: this.#publicName(use.owner),
      outermost: uses.map(({ owner }) => this.#publicName(this.#outermost(owner))),
    };
    const wishes = surroundings ? qualifiedNames(declaration, use, surroundings, this.style) : [""];
    const names = wishes.map((wish) => asIdentifier(wish, "Unnamed"));
    this.#assign(
      declaration,
      names.find(this.#isFree) ?? numbered(names.at(-1) ?? "", this.#isFree),
    );
    this.#qualified.add(declaration);
  }

  readonly #isFree = (name: string) => !this.#taken.has(name) && !RESERVED_TYPE_NAMES.has(name);

  #assign(declaration: Declaration, local: string, alsoExportedAs?: string): void {
    this.names.set(declaration, { local, alsoExportedAs });
    this.#taken.add(local).add(alsoExportedAs ?? local);
  }

  #usesOf(declaration: Declaration): readonly Use[] {
    return this.uses.get(declaration) ?? [];
  }

  #publicName(declaration: Declaration): string {
    const name = this.names.get(declaration);
    return name?.alsoExportedAs ?? name?.local ?? "";
  }

  /** The declaration and its first owners, up to one for which `isEnd` holds. */
  #chainFrom(start: Declaration, isEnd: (declaration: Declaration) => boolean): Declaration[] {
    const chain = new Set([start]);
    for (const each of chain) if (!isEnd(each)) chain.add(this.#usesOf(each)[0]?.owner ?? each);
    return [...chain];
  }

  #outermost(start: Declaration): Declaration {
    const hasOwnName = (each: Declaration) => this.names.has(each) && !this.#qualified.has(each);
    return this.#chainFrom(start, hasOwnName).at(-1) ?? start;
  }

  /** The word for the field of the root that all of its uses are under, if there is one. */
  #sectionOf(declaration: Declaration): string | undefined {
    const sections = this.#usesOf(declaration).map(({ owner }) => {
      const top = this.#chainFrom(owner, ({ givenName }) => givenName !== undefined).at(-2);
      return top && this.#usesOf(top)[0]?.word;
    });
    return distinct(sections).length === 1 ? sections[0] : undefined;
  }
}
