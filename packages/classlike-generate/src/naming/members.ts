import { entryOf } from "../collections.js";
import type { ClassDeclaration, Field } from "../model/model.js";
import { RESERVED_MEMBERS } from "./reserved.js";
import { asIdentifier, camelCase, numbered, spellSymbols } from "./words.js";

type Members = ReadonlyMap<Field["key"], string>;

const known = new WeakMap<ClassDeclaration, Members>();

/** The name of the member for each key of a class. An inherited key keeps its parent's. */
export function membersOf(declaration: ClassDeclaration): Members {
  return entryOf(known, declaration, () => {
    const members = new Map(declaration.parent && membersOf(declaration.parent));
    const taken = new Set(members.values());
    const isFree = (name: string) => !taken.has(name) && !RESERVED_MEMBERS.has(name);
    const keys = declaration.fields.map(({ key }) => key).filter((key) => !members.has(key));
    // Of `_id` and `id`, the one that is spelt as its member has the first claim.
    const verbatim = keys.filter((key) => key === wishesOf(key)[0]);
    for (const key of new Set([...verbatim, ...keys])) {
      const wishes = wishesOf(key);
      const member = wishes.find(isFree) ?? numbered(wishes[0], isFree);
      members.set(key, member);
      taken.add(member);
    }
    return members;
  });
}

function wishesOf(key: Field["key"]): [string, ...string[]] {
  if (key === undefined) return ["additionalProperties"];
  const plain = asIdentifier(camelCase(key), "unnamed");
  if (RESERVED_MEMBERS.has(plain)) return [`${plain}Value`];
  const sigil = /^[_$@#]/.exec(key)?.[0];
  if (sigil === undefined) return [plain];
  return [plain, /[_$]/.test(sigil) ? sigil + plain : camelCase(spellSymbols(sigil) + plain)];
}
