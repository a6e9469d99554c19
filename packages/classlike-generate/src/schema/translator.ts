import { entryOf } from "../collections.js";
import {
  JSON_VALUE,
  NEVER,
  newAlias,
  newClass,
  NULL,
  referenceTo,
  unionOf,
} from "../model/build.js";
import {
  type AliasDeclaration,
  type ClassDeclaration,
  type Commented,
  OVERLAPPING_ONE_OF,
  type TypeNode,
} from "../model/model.js";
import { arrayType } from "./arrays.js";
import { isAlreadyMade, isExclusive, onlyAddsRules } from "./choices.js";
import { type Context, noteKeywords } from "./context.js";
import { discriminatedUnion } from "./discriminator.js";
import { enumType } from "./enums.js";
import { includes, JSON_TYPES, type JsonTypes, typesOf } from "./json-types.js";
import { UNSUPPORTED_KEYWORDS } from "./keywords.js";
import type { SchemaNode } from "./node.js";
import { fillClass, hasFields, hasNoOtherValues, recordType } from "./objects.js";
import {
  type Choice,
  choicesOf,
  docsOf,
  listedValuesOf,
  partsOf,
  restricts,
  titleOf,
} from "./parts.js";
import { numberType, stringType } from "./scalars.js";
import { stemOf } from "./uri.js";

/** The schemas that one value must fit, and how far their choices have been taken apart. */
interface Conjunction {
  readonly nodes: readonly SchemaNode[];
  readonly types: JsonTypes;
  /** The choices that have a branch among `nodes`, or that are left unenforced. */
  readonly decided: readonly Choice[];
  /** How many conjunctions like this one those choices have made. */
  readonly siblings: number;
}

// Several choices on one value multiply. Past this many variants, further ones are not enforced.
const MAX_COMBINATIONS = 64;

/** Translates schemas into the model: those that it is asked to declare, and all that they reach. */
export class Translator implements Context {
  readonly #aliases = new Map<SchemaNode, AliasDeclaration>();
  readonly #classes = new Map<string, ClassDeclaration>();
  /** Declarations are filled in later, which lets them refer to each other. */
  readonly #tasks: (() => void)[] = [];
  readonly #inProgress = new Set<string>();

  constructor(
    readonly isStrict: boolean,
    readonly namedSchemas: readonly SchemaNode[],
    readonly maybeSent: Context["maybeSent"],
  ) {}

  declare(node: SchemaNode): AliasDeclaration {
    return entryOf(this.#aliases, node, () => {
      const title = node.parent ? undefined : stemOf(node.file.document.uri);
      const isListed = /^(?:definitions|\$defs|schemas|)$/.test(node.parent?.key ?? "-");
      const alias = newAlias({
        docs: docsOf([node]),
        title: isListed ? node.key : (title ?? titleOf([node])),
      });
      this.#tasks.push(() => (alias.type = this.translate([node], alias)));
      return alias;
    });
  }

  /** Undefined for a schema that nothing has reached. */
  declarationOf(node: SchemaNode): AliasDeclaration | undefined {
    return this.#aliases.get(node);
  }

  finish(): void {
    // A task may add tasks, which this loop also reaches.
    for (const task of this.#tasks) task();
  }

  refer(node: SchemaNode): TypeNode {
    return referenceTo(this.declare(node));
  }

  translate(nodes: readonly SchemaNode[], site: Commented): TypeNode {
    const key = keyOf(partsOf(nodes));
    if (key !== "" && this.#inProgress.has(key)) {
      // An array that holds itself with a further rule has no declaration to refer to.
      site.unenforced.add("$ref");
      return JSON_VALUE;
    }
    this.#inProgress.add(key);
    const type = this.#translate({ nodes, types: typesOf(nodes), decided: [], siblings: 1 }, site);
    this.#inProgress.delete(key);
    return type;
  }

  #translate(conjunction: Conjunction, site: Commented): TypeNode {
    const { nodes, types, decided } = conjunction;
    if (types === 0) return NEVER;
    const parts = partsOf(nodes);
    const open = parts
      .flatMap(choicesOf)
      .filter((choice) => !decided.includes(choice) && !isAlreadyMade(choice, parts));

    const equivalent = this.#findEquivalent(conjunction, open, site);
    if (equivalent) {
      const addsNull = includes(types & ~typesOf([equivalent]), JSON_TYPES.null);
      return unionOf([this.refer(equivalent), addsNull ? NULL : NEVER]);
    }
    if (open[0]) return this.#choose(open[0], conjunction, site);

    noteUnsupported(parts, decided, site);
    const listed = listedValuesOf(parts);
    if (listed) return enumType(listed, parts, { types, isStrict: this.isStrict }, site);
    if (types === JSON_TYPES.any && !parts.some(restricts)) return JSON_VALUE;
    const ifAllowed = (type: JsonTypes, make: () => TypeNode) => (types & type ? make() : NEVER);
    return unionOf([
      ifAllowed(JSON_TYPES.object, () => this.#objectType(nodes, site)),
      ifAllowed(JSON_TYPES.array, () => arrayType(parts, site, this)),
      ifAllowed(JSON_TYPES.string, () => stringType(parts, site)),
      ifAllowed(JSON_TYPES.number, () =>
        numberType(parts, !includes(types, JSON_TYPES.number), site),
      ),
      ifAllowed(JSON_TYPES.boolean, () => ({ kind: "boolean" })),
      ifAllowed(JSON_TYPES.null, () => NULL),
    ]);
  }

  /** A referenced schema that says all that the conjunction does, so that its name will do. */
  #findEquivalent(
    { nodes, types, decided }: Conjunction,
    open: readonly Choice[],
    site: Commented,
  ): SchemaNode | undefined {
    const parts = partsOf(nodes);
    const declared = nodes.find((node) => this.#aliases.get(node) === site);
    // A named `allOf` of one class is a subclass, though it adds nothing.
    if (declared?.keywords.allOf && types === JSON_TYPES.object && nodes.length === 1)
      return undefined;

    const isEquivalent = (target: SchemaNode) => {
      const own = partsOf([target]);
      const isOwn = ({ holder }: Choice) => own.includes(holder);
      return (
        target !== declared &&
        includes(types, typesOf([target])) &&
        parts.every((part) => own.includes(part) || !restricts(part)) &&
        open.every(isOwn) &&
        decided.every((choice) => !isOwn(choice) || isAlreadyMade(choice, own))
      );
    };
    return parts.flatMap(({ target }) => target ?? []).findLast(isEquivalent);
  }

  /** Each branch is translated together with all that stands beside the choice. */
  #choose(choice: Choice, conjunction: Conjunction, site: Commented): TypeNode {
    const { nodes, types } = conjunction;
    const { keyword, branches, holder } = choice;
    const parts = partsOf(nodes);
    const decided = [...conjunction.decided, choice];
    const siblings = conjunction.siblings * branches.length;
    const multiplies = conjunction.decided.some((made) => !isWithin(made, holder));
    if ((multiplies && siblings > MAX_COMBINATIONS) || onlyAddsRules(choice, parts)) {
      site.unenforced.add(keyword);
      return this.#translate({ ...conjunction, decided }, site);
    }

    if (keyword === "if") site.unenforced.add(keyword);
    const variants = branches.map((branch) => {
      const together = [...nodes, branch];
      const narrowed = { nodes: together, types: types & typesOf(together), decided, siblings };
      return this.#translate(narrowed, site);
    });
    const admitsNull = (node: SchemaNode) => includes(typesOf([node]), JSON_TYPES.null);
    const tagged = discriminatedUnion(choice, variants, this);
    const addsNull = includes(types, JSON_TYPES.null) && (tagged ?? !branches.some(admitsNull));
    if (!tagged && keyword === "oneOf" && !isExclusive(choice, parts, types)) {
      site.unenforced.add(OVERLAPPING_ONE_OF);
    }
    const growing = this.isStrict ? variants : withOpenEnum(variants);
    return unionOf([...(tagged ? [tagged] : growing), addsNull ? NULL : NEVER]);
  }

  #objectType(nodes: readonly SchemaNode[], site: Commented): TypeNode {
    const parts = partsOf(nodes);
    const isNamed = nodes.some((node) => this.#aliases.has(node.dereferenced));
    const isEmptyClass =
      isNamed &&
      hasNoOtherValues(parts) &&
      parts.some(({ keywords }) => keywords.properties ?? keywords.additionalProperties === false);
    if (!hasFields(parts) && !isEmptyClass) return recordType(parts, site, this);

    const declaration = entryOf(this.#classes, keyOf(parts), () => {
      const { description } = docsOf(nodes.slice(-1));
      const docs = description === site.docs.description ? {} : { description };
      const made = newClass({ title: titleOf(nodes), docs });
      this.#tasks.push(() => fillClass(made, nodes, this));
      return made;
    });
    return referenceTo(declaration);
  }
}

function keyOf(parts: readonly SchemaNode[]): string {
  return parts
    .map(({ id }) => id)
    .sort((a, b) => a - b)
    .join();
}

/** A choice within a branch adds variants, and one beside it multiplies them. */
function isWithin({ branches }: Choice, holder: SchemaNode): boolean {
  const isInside = (node: SchemaNode, depth: number): boolean =>
    partsOf([node]).some(
      (part) =>
        part === holder ||
        (depth > 0 &&
          choicesOf(part).some((inner) => inner.branches.some((it) => isInside(it, depth - 1)))),
    );
  return branches.some((branch) => isInside(branch, 2));
}

/** A choice of constants is an enum whose members have descriptions. */
function withOpenEnum(variants: readonly TypeNode[]): readonly TypeNode[] {
  const isEnum = variants.filter(({ kind }) => kind === "enum").length > 1;
  return variants.map((type) =>
    isEnum && type.kind === "enum" ? { ...type, isOpen: true } : type,
  );
}

function noteUnsupported(
  parts: readonly SchemaNode[],
  decided: readonly Choice[],
  site: Commented,
) {
  noteKeywords(UNSUPPORTED_KEYWORDS, parts, site);
  if (site.unenforced.has("if")) noteKeywords(["then", "else"], parts, site);
  if (parts.some((part) => part.keywords.$ref !== undefined && !part.target)) {
    site.unenforced.add("$ref");
  }
  for (const choice of parts.flatMap(choicesOf)) {
    const { holder, keyword, branches } = choice;
    if (decided.includes(choice) || holder.keywords.discriminator) continue;
    const isCircular = branches.some(({ target }) => target === holder);
    if (isCircular || (keyword === "oneOf" && !isExclusive(choice, parts, JSON_TYPES.any))) {
      site.unenforced.add(keyword);
    }
  }
}
