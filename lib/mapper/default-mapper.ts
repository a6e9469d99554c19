import { compile } from "../compiler/compile.js";
import type { DefaultMapper } from "../model/native-library.js";
import { Skipping } from "../walker/skipping.js";
import { MapperCore } from "./core.js";
import { patchWith } from "./patch.js";

let made: MapperCore | undefined;
const core = () => (made ??= new MapperCore({}, { compile, Skipping }));

/** Not a `JsonMapper`, which would keep text and schemas in every bundle that has a decorator. */
export const defaultMapper: DefaultMapper = {
  fromJSON: (type, json, options) => core().fromJSON(type, json, options),
  toJSON: (value, type, options) => core().toJSON(value, type, options),
  patch: (instance, changes, type, options) => patchWith(core(), instance, changes, type, options),
};
