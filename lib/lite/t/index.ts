/**
 * The types of `t`, for `import * as t from "classlike/lite/t"`. esbuild drops the unused ones only
 * from a namespace that the program imports itself.
 *
 * @module
 */
export * from "../../types/t.js";
