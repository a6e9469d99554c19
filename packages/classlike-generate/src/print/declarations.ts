import type {
  AliasDeclaration,
  ClassDeclaration,
  Commented,
  Field,
  TypeNode,
} from "../model/model.js";
import { fieldAt, ownFieldsOf, referencesIn } from "../model/traverse.js";
import { membersOf } from "../naming/members.js";
import { fits, formatMember, formatStatement } from "./format.js";
import { docComment, lineComment, quote } from "./text.js";
import { annotationOf, expressionOf, mentionsPending, objectLiteral, type Scope } from "./types.js";

const INDENT = "  ";
// A longer default is a document of its own, which a comment would not make clearer.
const MAX_DEFAULT_LENGTH = 80;

export async function printClass(declaration: ClassDeclaration, scope: Scope): Promise<string> {
  const { parent, subclasses, unknownKeys } = declaration;
  const members: string[] = [];
  for (const field of ownFieldsOf(declaration))
    members.push(await printField(field, declaration, scope));

  const options = objectLiteral({
    unknownKeys: unknownKeys === parent?.unknownKeys ? undefined : quote(unknownKeys),
    variants: subclasses && `() => ${variantsExpression(subclasses, scope)}`,
  });
  const decorator = options ? `@${scope.use("ObjectLike")}(${options})\n` : "";
  const heritage = parent ? ` extends ${scope.nameOf(parent)}` : "";
  const head = `${decorator}export class ${scope.nameOf(declaration)}${heritage}`;
  // Prettier places the brace of a long head by whether a body follows.
  const code =
    members.length === 0
      ? await formatStatement(`${head} {}`)
      : (await formatStatement(`${head} {\n  _;\n}`)).replace(
          / {2}_;\n}$/,
          () => `${joinMembers(members)}\n}`,
        );
  return [...commentsOf(declaration, ""), code].join("\n");
}

/** `variants` takes a `t.tagged` or a `t.oneOf`, and runs once all classes are declared. */
function variantsExpression(subclasses: TypeNode, scope: Scope): string {
  const print = (type: TypeNode) => expressionOf(type, { ...scope, isPending: () => false });
  if (subclasses.kind !== "union") return print(subclasses);
  return `${scope.use("t")}.oneOf(${subclasses.variants.map(print).join(", ")})`;
}

/** A member of several lines has a blank line on each side. */
function joinMembers(members: readonly string[]): string {
  const isTall = (member: string | undefined) => member?.includes("\n");
  return members
    .map((member, index) =>
      index > 0 && (isTall(member) || isTall(members[index - 1])) ? `\n${member}` : member,
    )
    .join("\n");
}

async function printField(field: Field, owner: ClassDeclaration, scope: Scope): Promise<string> {
  const { key, type, isRequired, access } = field;
  const inherited = fieldAt(owner.parent, key);
  // A field that is declared again keeps the options that it does not restate.
  const flag = (own: boolean, parents = false) => (own ? "true" : parents ? "false" : undefined);
  const options = objectLiteral({
    flatten: flag(key === undefined),
    optional: flag(!isRequired, inherited && !inherited.isRequired),
    readOnly: flag(access === "readOnly", inherited?.access === "readOnly"),
    writeOnly: flag(access === "writeOnly", inherited?.access === "writeOnly"),
  });
  const args = [key === undefined ? key : quote(key), expressionOf(type, scope), options];
  const decorator = `@${scope.use("Prop")}(${args.filter(Boolean).join(", ")})`;

  const plain = annotationOf(type, scope);
  const annotation = mentionsPending(type, owner, scope) ? `${scope.use("Ref")}<${plain}>` : plain;
  const name = membersOf(owner).get(key) as string;
  // Standard decorators allow no `declare`, and without it an override needs an initializer.
  const member = inherited
    ? `override ${name}${isRequired ? "" : "?"}: ${annotation} = undefined!;`
    : `${name}${isRequired ? "!" : "?"}: ${annotation};`;

  const line = `${INDENT}${decorator} ${member}`;
  const code = fits(line) ? line : await formatMember(`${INDENT}${decorator}\n${INDENT}${member}`);
  return [...commentsOf(field, INDENT), code].join("\n");
}

export async function printAlias(alias: AliasDeclaration, scope: Scope): Promise<string> {
  const { type } = alias;
  const name = scope.nameOf(alias);
  const isRecursive = referencesIn(type).some((target) => scope.isPending(target));
  const declared = isRecursive ? `${name}: ${scope.use("Type")}<${name}>` : name;
  const isList = (type.kind === "union" ? type.variants[0] : type)?.kind === "enum" && !isRecursive;
  const annotation = isList
    ? `${scope.use("Infer")}<typeof ${name}>`
    : annotationOf(type, scope, isRecursive);
  return [
    ...commentsOf(alias, ""),
    await formatStatement(`export const ${declared} = ${expressionOf(type, scope, true)};`),
    await formatStatement(`export type ${name} = ${annotation};`),
  ].join("\n");
}

function commentsOf({ docs, unenforced }: Commented, indent: string): string[] {
  const { description, defaultValue = "", isDeprecated } = docs;
  const showsDefault = defaultValue !== "" && defaultValue.length <= MAX_DEFAULT_LENGTH;
  const tags = [
    ...(showsDefault ? [["default", defaultValue] as const] : []),
    ...(isDeprecated ? [["deprecated"] as const] : []),
  ];
  const note = unenforced.size > 0 ? `Not enforced: ${[...unenforced].join(", ")}.` : undefined;
  return [...(note ? lineComment(note, indent) : []), ...docComment(description, tags, indent)];
}
