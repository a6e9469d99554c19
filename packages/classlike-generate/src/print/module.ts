import type { Declaration, Model } from "../model/model.js";
import { declarationsOf } from "../model/traverse.js";
import type { Name } from "../naming/declarations.js";
import { printAlias, printClass } from "./declarations.js";
import { inOrderOfUse } from "./order.js";
import { lineComment } from "./text.js";
import type { Dependency, Scope } from "./types.js";

const VALUE_IMPORTS: readonly Dependency[] = ["ObjectLike", "Prop", "t"];
const TYPE_IMPORTS: readonly Dependency[] = ["Infer", "JsonValue", "Type"];

const HELPERS = new Map<Dependency, string>([
  [
    "Ref",
    `/** Keeps \`emitDecoratorMetadata\` from using a class before it is defined. */
type Ref<T> = T;`,
  ],
  [
    "nothing",
    `function refuse(): never {
  throw new Error("the schema allows no value here");
}
const nothing = t.custom(t.json(), { decode: refuse, encode: refuse });`,
  ],
]);

/** @param remarks Paragraphs for the comment at the top. */
export async function printModule(
  model: Model,
  names: ReadonlyMap<Declaration, Name>,
  remarks: readonly string[],
  onProgress: (done: number, total: number) => void,
): Promise<string> {
  const declarations = inOrderOfUse(declarationsOf(model));
  const pending = new Set(declarations);
  const used = new Set<Dependency>();
  const scope: Scope = {
    nameOf: (declaration) => (names.get(declaration) as Name).local,
    isPending: (declaration) => pending.has(declaration),
    use: (dependency) => (used.add(dependency), dependency),
  };

  const blocks: string[] = [];
  for (const declaration of declarations) {
    const { local, alsoExportedAs } = names.get(declaration) as Name;
    const code = await (declaration.kind === "class"
      ? printClass(declaration, scope)
      : printAlias(declaration, scope));
    blocks.push(alsoExportedAs ? `${code}\nexport { ${local} as ${alsoExportedAs} };` : code);
    pending.delete(declaration);
    onProgress(blocks.length, declarations.length);
  }

  const imports = [
    ...VALUE_IMPORTS.filter((name) => used.has(name)),
    ...TYPE_IMPORTS.filter((name) => used.has(name)).map((name) => `type ${name}`),
  ];
  const header = ["Written by classlike-generate, which overwrites any edit.", ...remarks];
  return `${[
    header.flatMap((paragraph) => lineComment(paragraph, "")).join("\n"),
    ...(imports.length > 0 ? [`import { ${imports.join(", ")} } from "classlike";`] : []),
    ...[...HELPERS].filter(([name]) => used.has(name)).map(([, code]) => code),
    ...(blocks.length > 0 ? blocks : ["export {};"]),
  ].join("\n\n")}\n`;
}
