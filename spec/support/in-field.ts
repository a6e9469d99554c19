import { type Infer, type JsonMapper, Prop, type TypeLike } from "classlike";
import { issuesOf } from "./engines.js";

/** Maps values as the field `v` of a class, since the compiler generates code only for classes. */
export function inField(mapper: JsonMapper) {
  const read = <const X extends TypeLike>(type: X, json: unknown) =>
    mapper.fromJSON(holderOf(type), { v: json }).v as Infer<X>;
  const write = (type: TypeLike, value: unknown) =>
    (mapper.toJSON({ v: value }, holderOf(type)) as { v: unknown }).v;
  return {
    read,
    write,
    readIssues: (type: TypeLike, json: unknown) => issuesOf(() => read(type, json)),
    writeIssues: (type: TypeLike, value: unknown) => issuesOf(() => write(type, value)),
  };
}

function holderOf(type: TypeLike) {
  class Holder {
    v: unknown;
  }
  Prop("v", type)(Holder.prototype, "v");
  return Holder;
}
