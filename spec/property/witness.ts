export type Engine = "text" | "compiler" | "walker";

const ENGINES = new Map<string | null, Engine>([
  ["readText", "text"],
  ["writeText", "text"],
  ["readCompiled", "compiler"],
  ["writeCompiled", "compiler"],
  ["readObject", "walker"],
  ["writeObject", "walker"],
]);

let seen: Set<Engine> | undefined;

/** The engines that called a constructor or a getter of a drawn class during `action`. */
export function enginesOf(action: () => unknown): Engine[] {
  seen = new Set();
  try {
    action();
    return [...seen];
  } finally {
    seen = undefined;
  }
}

/** Notes the engine whose frame is nearest on the stack. */
export function witness(): void {
  if (!seen) return;
  const engine = callers()
    .map((name) => ENGINES.get(name))
    .find(Boolean);
  if (engine) seen.add(engine);
}

function callers(): (string | null)[] {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_error, frames) => frames.map((frame) => frame.getFunctionName());
  try {
    return new Error().stack as never;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}
