import { groupBy } from "../collections.js";
import { stemOf } from "../schema/uri.js";
import { typeName } from "./words.js";

// Folders that say nothing of what a schema is for.
const UNTELLING = /^(?:v?[\d.]+|definitions|schemas?)$/;

/** The name for each key that a document lists a schema under: the shortest that is its alone. */
export function namesOfKeys(keys: readonly string[]): Map<string, string> {
  const wishes = new Map(keys.map((key) => [key, wishesOf(key).map(typeName)]));
  const names = new Map<string, string>();
  for (let round = 0; wishes.size > 0; round++) {
    for (const [name, rivals] of groupBy(wishes, ([, each]) => each[round] ?? "")) {
      for (const [key, { length }] of rivals) {
        if (rivals.length > 1 && round + 1 < length) continue;
        names.set(key, name);
        wishes.delete(key);
      }
    }
  }
  return names;
}

function wishesOf(key: string): string[] {
  if (!/^https?:\/\//.test(key)) {
    // Tools that start from TypeScript write `Page<Pet[]>` beside `Page<Pet>`.
    return [key, key.replaceAll("[]", " array ").replaceAll("|", " or ")];
  }
  // Bundlers list each file under its address.
  const folders = key.split("/").slice(3, -1);
  const endings = [folders.filter((folder) => !UNTELLING.test(folder)), folders].flatMap((all) =>
    [1, 2, 3].map((count) => all.slice(-count).join(" ")),
  );
  return [stemOf(key), ...endings.map((ending) => `${ending} ${stemOf(key)}`)];
}
