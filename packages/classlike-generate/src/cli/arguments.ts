import { parseArgs } from "node:util";
import type { Options } from "../generate.js";
import { describeFailure, InputError } from "../input/error.js";
import { INPUT_KINDS } from "../input/kind.js";
import { findNearTwin } from "../library.js";
import { KEYWORDS } from "../naming/reserved.js";
import { isIdentifier } from "../naming/words.js";

export interface Command extends Options {
  readonly action: "write" | "check" | "help" | "version";
  readonly inputs: readonly string[];
  readonly out?: string;
}

const OPTIONS = {
  out: { type: "string", short: "o" },
  name: { type: "string", short: "n" },
  from: { type: "string" },
  only: { type: "string", multiple: true },
  strict: { type: "boolean" },
  "allow-network": { type: "boolean" },
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export function parseCommand(args: string[]): Command {
  const { values, positionals } = parseOptions(args);
  const { out, name, check, help, version } = values;
  const from = INPUT_KINDS.find((kind) => kind === values.from);
  const only = values.only?.flatMap((list) => list.split(",")).flatMap((it) => it.trim() || []);

  if (values.from !== from)
    throw usageError(`--from takes samples, schema or openapi, not ${values.from}`);
  if (name !== undefined && (!isIdentifier(name) || KEYWORDS.has(name))) {
    throw usageError(
      `--name takes a name for a class, such as Pokemon, not ${JSON.stringify(name)}`,
    );
  }
  if (only?.length === 0) throw usageError("--only takes names, such as Pet,Order");
  if (check && !out) throw usageError("--check needs the --out file to compare with");
  return {
    action: help ? "help" : version ? "version" : check ? "check" : "write",
    inputs: positionals,
    out: out === "-" ? undefined : out,
    name,
    from,
    only,
    isStrict: values.strict ?? false,
    allowsNetwork: values["allow-network"] ?? false,
  };
}

function parseOptions(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (thrown) {
    const message = describeFailure(thrown);
    const unknown = /^Unknown option '(.+?)'/.exec(message)?.[1];
    if (unknown === undefined) throw usageError(message.replace(/\.?\n.*/s, ""));
    const twin = findNearTwin(
      unknown,
      Object.keys(OPTIONS).map((name) => `--${name}`),
    );
    throw usageError(`there is no option ${unknown}${twin ? `, but there is ${twin}` : ""}`);
  }
}

export function usageError(problem: string): InputError {
  return new InputError(`${problem}; see --help`);
}
