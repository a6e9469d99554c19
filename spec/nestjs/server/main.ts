// Starts the applications that a test asks for, and ends with the test's process.
import { type Application, loggedErrors, loggedWarnings } from "./application.js";
import type { Answer, Command } from "./protocol.js";

async function perform(command: Command): Promise<unknown> {
  if (command.kind !== "start") {
    return command.kind === "errors" ? loggedErrors.splice(0).join("\n") : loggedWarnings.splice(0);
  }
  const exports = (await import(`../apps/${command.file}.js`)) as Record<string, Application>;
  return exports[command.name]?.();
}

const reply = (answer: Answer) => process.send?.(answer);

process.on("disconnect", () => process.exit());
process.on("message", (command: Command) =>
  perform(command).then(
    (value) => reply({ value }),
    (thrown: Error) => reply({ error: `${thrown.name}: ${thrown.message}` }),
  ),
);
