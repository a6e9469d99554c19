/** A fault of the input or the command line, which is shown with no stack trace. */
export class InputError extends Error {}

/** Text from the input, made safe to print on one line of a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  ECONNREFUSED: "the connection was refused",
};

export function describeFailure(thrown: unknown): string {
  if (!(thrown instanceof Error)) return String(thrown);
  if (thrown.cause !== undefined) return describeFailure(thrown.cause);
  return SYSTEM_ERRORS[(thrown as NodeJS.ErrnoException).code ?? ""] ?? thrown.message;
}
