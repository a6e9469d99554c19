import { entryOf } from "../collections.js";
import type { InputKind } from "../input/kind.js";
import type { Commented, Declaration, Model } from "../model/model.js";
import { declarationsOf, ownFieldsOf } from "../model/traverse.js";
import type { Name } from "../naming/declarations.js";
import { membersOf } from "../naming/members.js";

export interface Summary {
  readonly kind: InputKind;
  readonly classCount: number;
  readonly constantCount: number;
  /** For each keyword that is not enforced, the declarations and members that have it. */
  readonly unenforced: ReadonlyMap<string, readonly string[]>;
  /** Whether any field is `readOnly` or `writeOnly`. */
  readonly hasOneWayFields: boolean;
}

export const SIDE_ADVICE = [
  "Some fields are readOnly or writeOnly, and a mapper takes the server's side by default.",
  'To call the API, use new JsonMapper({ side: "client" }).',
];

export function summarise(
  model: Model,
  names: ReadonlyMap<Declaration, Name>,
  kind: InputKind,
): Summary {
  const declarations = declarationsOf(model);
  const classes = declarations.filter((each) => each.kind === "class");
  const unenforced = new Map<string, string[]>();
  const add = (site: Commented, place: string) => {
    for (const keyword of site.unenforced) entryOf(unenforced, keyword, () => []).push(place);
  };
  for (const declaration of declarations) {
    const { local } = names.get(declaration) as Name;
    add(declaration, local);
    if (declaration.kind !== "class") continue;
    for (const field of ownFieldsOf(declaration))
      add(field, `${local}.${membersOf(declaration).get(field.key)}`);
  }
  return {
    kind,
    classCount: classes.length,
    constantCount: declarations.length - classes.length,
    unenforced: new Map([...unenforced].sort(([, a], [, b]) => b.length - a.length)),
    hasOneWayFields: classes.some(({ fields }) => fields.some(({ access }) => access)),
  };
}

/** What a reader of the module should know before any of its classes. */
export function remarksOn(
  { kind, unenforced, hasOneWayFields }: Summary,
  isStrict: boolean,
): string[] {
  const keywords = [...unenforced.keys()].join(", ");
  return [
    ...(kind === "samples"
      ? ["What no sample showed, such as a key that was always null, is a JsonValue."]
      : []),
    ...(isStrict || kind === "samples"
      ? []
      : ["Unknown keys are kept and enums are open; --strict closes them where the schema does."]),
    ...(hasOneWayFields ? SIDE_ADVICE : []),
    ...(keywords ? [`Not enforced, where a comment says so: ${keywords}.`] : []),
  ];
}
