import { entryOf } from "../collections.js";
import type { ClassDeclaration, Declaration, Model, TypeNode } from "../model/model.js";
import { classOf, declarationsOf, fieldAt, partsOf, ownTypedIn } from "../model/traverse.js";
import { singularOf, wordOf } from "./words.js";

/** A place that refers to a declaration, in the words that could name it. */
export interface Use {
  readonly owner: Declaration;
  /** From the field's key, in the singular inside an array. Empty for an alias's own type. */
  readonly word: string;
  readonly isItem?: boolean;
  /** What sets it apart from the other variants of its union. */
  readonly variant?: string;
}

export const ITEM = "Item";

const MAX_LABEL_KEYS = 2;

/** The uses of each declaration, those nearest to an export first. */
export function usesOf(model: Model): Map<Declaration, Use[]> {
  const uses = new Map<Declaration, Use[]>();
  const visit = (type: TypeNode, use: Use): void => {
    if (type.kind === "reference") entryOf(uses, type.target, () => []).push(use);
    const word = "item" in type ? itemWord(type.kind, use.word) : use.word;
    const labels = labelsOf(type);
    for (const part of new Set(partsOf(type))) {
      visit(part, {
        ...use,
        word,
        isItem: use.isItem ?? ("item" in type || undefined),
        variant: labels.get(part) ?? use.variant,
      });
    }
  };
  for (const owner of declarationsOf(model)) {
    for (const typed of ownTypedIn(owner)) {
      visit(typed.type, { owner, word: "key" in typed ? wordOfKey(typed.key ?? "") : "" });
    }
    if (owner.kind === "class" && owner.parent) {
      entryOf(uses, owner.parent, () => []).push({ owner, word: "Base" });
    }
  }
  return uses;
}

function wordOfKey(key: string): string {
  return wordOf(key).replace(/(?<=\p{Ll})(?:Ii|Iii|Iv|Vi|Vii|Viii|Ix)$/u, (roman) =>
    roman.toUpperCase(),
  );
}

function itemWord(kind: TypeNode["kind"], word: string): string {
  const isList = kind === "array" || kind === "set";
  return singularOf(word) ?? (word || (isList ? ITEM : "Value"));
}

function labelsOf(type: TypeNode): Map<TypeNode, string> {
  if (type.kind === "tagged") {
    const labels = new Map(type.variants.toReversed().map(([tag, each]) => [each, wordOf(tag)]));
    return type.fallback ? labels.set(type.fallback, "Unknown") : labels;
  }
  const parts = type.kind === "union" ? type.variants : [];
  const classes = parts.flatMap((part) => classOf(part) ?? []);
  return new Map(
    parts.flatMap((part) => {
      const own = classes.length > 1 && classOf(part);
      const label =
        own &&
        distinguish(
          own,
          classes.filter((each) => each !== own),
        );
      return label ? [[part, label] as const] : [];
    }),
  );
}

/** By a constant that it has, or else by the keys that others lack. */
function distinguish(own: ClassDeclaration, others: ClassDeclaration[]): string | undefined {
  if (own.isFallback) return "Unknown";
  const constantAt = (owner: ClassDeclaration, key: string) => {
    const type = fieldAt(owner, key)?.type;
    return type?.kind === "enum" && type.values.length === 1 ? type.values[0] : undefined;
  };
  const keys = own.fields
    .toSorted((a, b) => Number(b.isRequired) - Number(a.isRequired))
    .flatMap(({ key }) => key ?? []);
  for (const key of keys) {
    const value = constantAt(own, key);
    if (value === undefined || others.every((other) => constantAt(other, key) === value)) continue;
    if (typeof value === "boolean") return (value ? "" : "Not") + wordOf(key);
    return typeof value === "string" ? wordOf(value) : wordOf(`${key} ${value}`);
  }
  const key =
    keys.find((each) => others.every((other) => !fieldAt(other, each))) ??
    keys.find(
      (each) =>
        fieldAt(own, each)?.isRequired &&
        others.every((other) => !fieldAt(other, each)?.isRequired),
    );
  const telling =
    key === undefined
      ? keys.filter(
          (each) =>
            fieldAt(own, each)?.isRequired &&
            others.some((other) => !fieldAt(other, each)?.isRequired),
        )
      : [key];
  const fitsName = telling.length > 0 && telling.length <= MAX_LABEL_KEYS;
  return fitsName ? `With${telling.map(wordOf).join("And")}` : undefined;
}
