import { describeThrown } from "../errors/describe.js";
import type { Dictionary } from "../json/value.js";
import type { ClassModel } from "../model/class-model.js";

type Check = ClassModel["checks"][number];

const LACKING = new Error("The check reads a member that the view does not have.");

/**
 * A class's check, for the plain object of a view. It sees that object as an instance, and has no
 * say once it reads a member whose value the view cannot know.
 */
export function checkForView(check: Check, model: ClassModel, known: ReadonlySet<string>): Check {
  const prototype = (model.type?.prototype ?? {}) as object;
  const stored = model.fields.filter(({ kind }) => kind !== "getter").map(({ member }) => member);
  return (value) => {
    const fields = value as Dictionary;
    const isKnown = (member: string) => Object.hasOwn(fields, member) || known.has(member);
    let isLacking = false;
    const giveUp = () => {
      isLacking = true;
      throw LACKING;
    };
    const asInstance = new Proxy(fields, {
      get(_fields, key, receiver) {
        if (typeof key === "string" && isKnown(key))
          return Object.hasOwn(fields, key) ? fields[key] : undefined;
        const isComputed = typeof key === "symbol" || (key in prototype && !stored.includes(key));
        return isComputed ? (Reflect.get(prototype, key, receiver) as unknown) : giveUp();
      },
      has: (_fields, key) =>
        typeof key === "symbol" || isKnown(key) ? key in fields : key in prototype || giveUp(),
      ownKeys: () => (stored.every(isKnown) ? Object.keys(fields) : giveUp()),
      getPrototypeOf: () => prototype,
    });
    try {
      const outcome = check(asInstance);
      return isLacking ? undefined : outcome;
    } catch (thrown) {
      if (isLacking || isPrivateAccess(thrown)) return undefined;
      throw thrown;
    }
  };
}

/** No trap sees a `#private` member. Every engine names it in the error. */
function isPrivateAccess(thrown: unknown): boolean {
  return (thrown as Error | null)?.name === "TypeError" && /private/i.test(describeThrown(thrown));
}
