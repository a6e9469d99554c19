// Counts the work of a call, where a timer would make a test slow and flaky.
import { type Issue, type Result } from "classlike";

export interface Work {
  /** How often a value of the input was looked at. */
  readonly reads: number;
  /** The characters that went through the built-ins with which messages are made and screened. */
  readonly characters: number;
  /** The characters of the error's message and of its issues as JSON. */
  readonly errorSize: number;
  readonly issues: readonly Issue[];
}

const STRING_METHODS = ["includes", "toLowerCase", "replace"] as const;

export function workOf(map: (json: unknown) => Result<unknown>, json: unknown): Work {
  let [reads, characters] = [0, 0];
  const input = watched(json, (count) => (reads += count));
  const { stringify } = JSON;
  const originals = STRING_METHODS.map((name) => [name, String.prototype[name]] as const);
  let result;
  try {
    for (const [name, method] of originals) {
      Reflect.set(String.prototype, name, function (this: string, ...args: unknown[]) {
        characters += this.length;
        return Reflect.apply(method, this, args);
      });
    }
    JSON.stringify = (...args: unknown[]) => {
      const text = Reflect.apply(stringify, JSON, args);
      characters += text?.length ?? 0;
      return text;
    };
    result = map(input);
  } finally {
    for (const [name, method] of originals) Reflect.set(String.prototype, name, method);
    JSON.stringify = stringify;
  }
  if (result.ok) return { reads, characters, errorSize: 0, issues: [] };
  const { message, issues } = result.error;
  return { reads, characters, errorSize: message.length + stringify(issues).length, issues };
}

/** Issues, and those of their variants at any depth. */
export function allIssues(issues: readonly Issue[]): Issue[] {
  return issues.flatMap((issue) => [
    issue,
    ...(issue.variants ?? []).flatMap((variant) => allIssues(variant.issues)),
  ]);
}

function watched(json: unknown, count: (reads: number) => void): unknown {
  if (typeof json !== "object" || json === null) return json;
  const entries = Object.entries(json).map(([key, value]) => [key, watched(value, count)]);
  const copy = Array.isArray(json) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  return new Proxy(copy, {
    get(target, key) {
      if (key !== "length" && Object.hasOwn(target, key)) count(1);
      return target[key];
    },
    ownKeys(target) {
      count(entries.length);
      return Reflect.ownKeys(target);
    },
  });
}
