import { DEFAULT_LIMITS } from "../../codec/limits.js";
import { JsonNumber } from "../../json/number.js";
import { getKey, isJsonObject } from "../../json/value.js";
import { TextFault } from "../../text/reference/fault.js";
import { parseExactly } from "../../text/reference/parser.js";
import { survey } from "../../text/reference/survey.js";

const utf8 = new TextDecoder();

/** A body with the digits of its numbers, unless `JSON.parse` can have lost none. */
export function parseIfInexact(rawBody: Uint8Array): unknown {
  const text = utf8.decode(rawBody);
  try {
    return survey(text, DEFAULT_LIMITS).hasOnlyPlainNumbers ? undefined : parseExactly(text);
  } catch (thrown) {
    // Some other format, or nested too deeply: the parsed body is judged as it is.
    if (thrown instanceof TextFault) return undefined;
    throw thrown;
  }
}

/**
 * A copy of `parsed` whose numbers have their digits back. Mapping the raw body itself would undo
 * whatever a middleware or a guard has removed from the parsed one, or changed in it.
 */
export function restoreDigits(parsed: unknown, exact: unknown): unknown {
  if (exact instanceof JsonNumber) return parsed === Number(exact.text) ? exact : parsed;
  if (Array.isArray(parsed) && Array.isArray(exact)) {
    return parsed.map((item, index) => restoreDigits(item, exact[index]));
  }
  if (!isJsonObject(parsed) || !isJsonObject(exact)) return parsed;
  return Object.fromEntries(
    Object.entries(parsed).map(([key, value]) => [key, restoreDigits(value, getKey(exact, key))]),
  );
}
