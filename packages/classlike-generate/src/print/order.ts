import type { Declaration } from "../model/model.js";
import { referencesIn, ownTypedIn } from "../model/traverse.js";

/**
 * Each declaration after those that it uses. In a cycle, a field or a union can refer ahead with
 * `() => X`, but `extends` and a second name cannot, so those wait.
 */
export function inOrderOfUse(declarations: readonly Declaration[]): Declaration[] {
  const ordered = new Set<Declaration>();
  const open = new Set<Declaration>();
  const mustWait = (declaration: Declaration): boolean => {
    const needed = prerequisiteOf(declaration);
    return needed !== undefined && (open.has(needed) || mustWait(needed));
  };

  // With a stack of its own, since a chain of references can be longer than the call stack.
  const stack: { declaration: Declaration; used: Iterator<Declaration, undefined> }[] = [];
  const enter = (declaration: Declaration) => {
    if (ordered.has(declaration) || open.has(declaration) || mustWait(declaration)) return;
    open.add(declaration);
    stack.push({ declaration, used: usedBy(declaration).values() });
  };
  for (const start of declarations) {
    enter(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { value: next } = top.used.next();
      if (next) {
        enter(next);
      } else {
        stack.pop();
        open.delete(top.declaration);
        ordered.add(top.declaration);
      }
    }
  }
  return [...ordered];
}

function prerequisiteOf(declaration: Declaration): Declaration | undefined {
  if (declaration.kind === "class") return declaration.parent;
  return declaration.type.kind === "reference" ? declaration.type.target : undefined;
}

function usedBy(declaration: Declaration): Declaration[] {
  const needed = prerequisiteOf(declaration);
  const used = ownTypedIn(declaration).flatMap(({ type }) => referencesIn(type));
  return needed ? [needed, ...used] : used;
}
