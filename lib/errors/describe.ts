import { JsonNumber } from "../json/number.js";
import { quote } from "../json/quote.js";
import { builtInName, isPlainObject } from "../json/value.js";

const MAX_SHOWN_CHARACTERS = 40;
const MAX_SHOWN_CHOICES = 24;

// Control characters, line separators and direction marks could forge or hide lines of a log.
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const BEYOND_PLAIN_ASCII = /[^ -~]/;

// Stricter than a bracket, so that a title such as "[WIP] fix" is shown as it is.
const START_OF_JSON = /^\s*(?:\{\s*["}]|\[\s*(?:[[\]{"\d-]|true|false|null))/;

export function printable(text: string): string {
  if (!BEYOND_PLAIN_ASCII.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

export function shorten(text: string, length = MAX_SHOWN_CHARACTERS): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, "")}…` : text;
}

export function looksLikeJsonText(value: unknown): boolean {
  return typeof value === "string" && START_OF_JSON.test(value);
}

/** A value, short enough for a message. Contents of containers stay out: they may be secret. */
export function describeValue(value: unknown): string {
  switch (typeof value) {
    case "string":
      return looksLikeJsonText(value) ? "a string of JSON text" : describeText(value);
    case "number":
    case "boolean":
      return String(value);
    case "bigint":
      return `${shorten(String(value))}n`;
    default:
      return value instanceof JsonNumber ? shorten(value.text) : describeKind(value);
  }
}

export function describeText(text: string): string {
  return printable(quote(shorten(text)));
}

/** What sort of value this is, and nothing of what it holds. */
export function describeKind(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  if (Array.isArray(value)) return "an array";
  if (value instanceof JsonNumber) return "a number";
  if (isPlainObject(value)) return "an object";
  const { constructor } = Object.getPrototypeOf(value) as { constructor?: { name?: string } };
  return `an instance of ${constructor?.name || builtInName(value)}`;
}

export function describeChoices(choices: readonly unknown[]): string {
  const shown = choices
    .slice(0, MAX_SHOWN_CHOICES)
    .map((choice) => (typeof choice === "string" ? describeText(choice) : describeValue(choice)))
    .join(", ");
  const hidden = choices.length - MAX_SHOWN_CHOICES;
  if (choices.length === 1) return shown;
  return hidden > 0 ? `one of ${shown} and ${hidden} more` : `one of ${shown}`;
}

export function describeThrown(thrown: unknown): string {
  if (typeof thrown === "string") return thrown;
  const { message } = Object(thrown) as { message?: unknown };
  return typeof message === "string" && message ? message : `threw ${describeKind(thrown)}`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
