/**
 * Builders for JSON text that has no class: `import * as enc from "classlike/enc"`.
 * Each gives valid JSON or throws a `MappingError`.
 *
 * @module
 */
export { choice, emptyArray, emptyObject, list, map, nonEmptyList, object } from "./containers.js";
export { fragment, instance } from "./embedded.js";
export type { Encoded } from "./encoded.js";
export { type OutputOptions, stringify, toBytes } from "./output.js";
export { base64, boolean, jsonNull as null, nullOr, number, text, utcTime } from "./scalars.js";
