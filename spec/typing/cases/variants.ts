import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type Choice, JsonMapper, ObjectLike, Prop, t, type Type, type TypeLike } from "classlike";
import { typeOf } from "./exact.js";

declare class Move {
  by: number;
}
declare class Turn {
  left: boolean;
  at?: Date;
  spin(): void;
}
const mapper = new JsonMapper({ side: "client", nullAsAbsent: true, coerce: "form" });

typeOf(mapper.fromJSON(t.oneOf(String, Move, [Turn]), {})).is<string | Move | Turn[]>();

const units = { Stop: t.unit(), Pause: t.unit(), Move };
typeOf(mapper.fromJSON(t.tagged(units, { external: true }), {})).is<
  Move | { tag: "Stop" } | { tag: "Pause" }
>();
typeOf(mapper.fromJSON(t.tagged(units, { tag: "t", fallback: Turn }), {})).is<
  Move | Turn | { tag: "Stop" } | { tag: "Pause" }
>();
typeOf(mapper.fromJSON(t.choice(units), {})).is<
  { tag: "Move"; value: Move } | { tag: "Stop" } | { tag: "Pause" }
>();

export function choiceOf<V extends Record<string, TypeLike>>(variants: V): Type<Choice<V>> {
  return t.choice(variants);
}

@ObjectLike({ nullAsAbsent: true })
export class Robot {
  @Prop(t.record(Number), { flatten: true }) sensors!: Record<string, number>;
  @Prop(t.oneOf(Move, Turn), { flatten: true, nullAsAbsent: false }) step!: Move | Turn;
  // @ts-expect-error: a unit is left out
  @Prop(t.tagged(units, { external: true })) next!: Move;
}

export const form = mapper.schema(Turn, { coerce: "form" });
declare const values: StandardSchemaV1.InferInput<typeof form>;
typeOf(values.left).is<boolean | string | undefined>();
typeOf(values.at).is<Date | string | undefined>();
// @ts-expect-error: a method is no field
export const { spin } = values;

// @ts-expect-error: there are two sides
new JsonMapper({ side: "browser" });
