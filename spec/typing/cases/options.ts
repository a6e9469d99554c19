// A program may read options as well as pass them, so a wider type can break it.
import {
  JsonMapper,
  type MapperOptions,
  type ParseStreamOptions,
  type ReadOptions,
  type SchemaOptions,
  type SchemaTarget,
} from "classlike";
import { typeOf } from "./exact.js";

declare const options: MapperOptions | ReadOptions | ParseStreamOptions;
typeOf(options.coerce).is<boolean | undefined>();

declare const schemaOptions: SchemaOptions;
typeOf(schemaOptions.target).is<SchemaTarget | undefined>();
declare const target: SchemaTarget;
typeOf(target).is<"draft-2020-12" | "draft-07" | "openapi-3.0">();

const form: MapperOptions<"form"> = { coerce: "form" };
const mapper = new JsonMapper(form);
mapper.fromJSON(Number, "1", { coerce: "form" });
mapper.parseStream(Number, "[]", { coerce: "form" });
mapper.jsonSchema(Number, { target: "openapi-3.1" });
