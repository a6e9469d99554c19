// What the generator shares with classlike, so that both read the same text and the same dates.
// These files are compiled into the package, which therefore runs where classlike is not installed.
export { findNearTwin } from "../../../lib/errors/near-twin.js";
export { decompose, JsonNumber, numberKeepingText, rounded } from "../../../lib/json/number.js";
export { type Dictionary, getKey, isJsonObject, setKey } from "../../../lib/json/value.js";
export { decodeAs, detectEncoding } from "../../../lib/text/reference/encoding.js";
export { TextFault } from "../../../lib/text/reference/fault.js";
export { parseExactly } from "../../../lib/text/reference/parser.js";
export { parseDateTime, parseDay } from "../../../lib/types/calendar.js";
export { multipleTest } from "../../../lib/types/multiple.js";
