import { generate } from "../generate.js";
import { type Document, parseDocument } from "../input/document.js";
import { InputError, printable } from "../input/error.js";
import { readArgument, STANDARD_INPUT } from "../input/source.js";
import { type Command, parseCommand, usageError } from "./arguments.js";
import { HELP } from "./help.js";
import { checkIsCurrent, checkIsNoInput, writeWhole } from "./output.js";
import { describeSummary, Progress } from "./report.js";

/** Runs the command, and gives its exit status. */
export async function run(args: string[], version: string): Promise<number> {
  const progress = new Progress(process.stderr);
  const tell = (lines: readonly string[]) => {
    progress.clear();
    for (const line of lines) process.stderr.write(`${printable(line)}\n`);
  };
  // A reader such as `head` may leave before the end.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  try {
    const command = parseCommand(args);
    if (command.action === "help") process.stdout.write(HELP);
    else if (command.action === "version") process.stdout.write(`${version}\n`);
    else tell(await carryOut(command, progress));
    return 0;
  } catch (thrown) {
    tell([`classlike-generate: ${problemOf(thrown)}`]);
    return 1;
  }
}

/** Gives the lines to tell the user. */
async function carryOut(command: Command, progress: Progress): Promise<string[]> {
  const { action, inputs, out } = command;
  if (inputs.length === 0 && process.stdin.isTTY) throw usageError("give a file or a URL to read");
  if (out !== undefined) await checkIsNoInput(out, inputs);

  const documents: Document[] = [];
  for (const input of new Set(inputs.length > 0 ? inputs : [STANDARD_INPUT])) {
    if (input !== STANDARD_INPUT) progress.show(`Reading ${input}`);
    documents.push(parseDocument(await readArgument(input)));
  }
  const { code, summary } = await generate(documents, command, progress.show);

  if (out === undefined) {
    progress.clear();
    process.stdout.write(code);
  } else if (action === "check") {
    await checkIsCurrent(out, code);
    return [`${out} is up to date.`];
  } else {
    await writeWhole(out, code);
  }
  return describeSummary(summary, out);
}

/** Anything else is a fault of the generator, whose stack trace is worth having. */
function problemOf(thrown: unknown): string {
  if (thrown instanceof InputError) return thrown.message;
  const isOverflow = thrown instanceof RangeError && thrown.message.includes("call stack");
  if (isOverflow) return "the input is nested too deeply, or its references are";
  throw thrown;
}
