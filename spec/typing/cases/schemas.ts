import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { JsonMapper, t } from "classlike";
import { typeOf } from "./exact.js";

declare class Cat {
  lives: number;
}
declare class Hasher {
  reveal(hash: string): number;
}

const mapper = new JsonMapper();
const cats = mapper.schema([Cat]);

cats satisfies StandardSchemaV1<unknown, Cat[]> & StandardJSONSchemaV1<unknown, Cat[]>;
declare const output: StandardSchemaV1.InferOutput<typeof cats>;
typeOf(output).is<Cat[]>();

const id = t.custom(String, {
  inject: [Hasher, "prefix"],
  decode: (hash, hasher) => hasher.reveal(hash),
  encode: (value, _hasher, prefix: string) => prefix + String(value),
});
typeOf(mapper.fromJSON(id, "")).is<number>();

// @ts-expect-error: a service that is not injected
t.custom(String, { decode: (hash: string, hasher: Hasher) => hasher.reveal(hash), encode: String });
