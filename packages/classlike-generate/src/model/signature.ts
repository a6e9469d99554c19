import { entryOf } from "../collections.js";
import type { Declaration, TypeNode } from "./model.js";

const identities = new WeakMap<Declaration, number>();
const signatures = new WeakMap<TypeNode, string>();
let identityCount = 0;

/** Equal for two types exactly if they would be printed alike. */
export function signatureOf(type: TypeNode): string {
  return entryOf(signatures, type, () => JSON.stringify(type, replacer));
}

function replacer(key: string, value: unknown): unknown {
  if (key === "target") return entryOf(identities, value as Declaration, () => identityCount++);
  return value instanceof RegExp ? String(value) : value;
}
