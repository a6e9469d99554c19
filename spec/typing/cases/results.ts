import {
  type Infer,
  JsonMapper,
  type JsonValue,
  type MappingError,
  type SomethingLike,
  t,
  type TypeLike,
} from "classlike";
import { typeOf } from "./exact.js";

declare class Cat {
  lives: number;
  purr(): void;
}
declare class Dog {
  breed: string;
  age?: number;
}
declare class Reaction {
  private constructor();
  score: number;
}
enum Rarity {
  Common,
  Rare,
}

const mapper = new JsonMapper();
const read = <const X extends TypeLike>(type: X) => typeOf<Infer<X>>(mapper.fromJSON(type, null));

typeOf(mapper.fromJSON([Cat], null)).is<Cat[]>();
typeOf(mapper.parse([[String]], "")).is<string[][]>();
const result = mapper.tryFromJSON(Cat, null);
if (result.ok) typeOf(result.value).is<Cat>();
else typeOf(result.error).is<MappingError>();
typeOf(mapper.toJSON(new Cat())).is<JsonValue>();

read(t.tuple(String, Number, Boolean, BigInt, Date, URL)).is<
  [string, number, boolean, bigint, Date, URL]
>();
read(Uint8Array).is<Uint8Array<ArrayBuffer>>();
read(Reaction).is<Reaction>();
read(() => Cat).is<Cat>();
read([() => Cat]).is<Cat[]>();
read(t.tuple(t.string(), t.int(), t.bigint(), t.decimal(), t.date())).is<
  [string, number, bigint, string, Date]
>();
read(t.nullable([Cat])).is<Cat[] | null>();
read(t.array(t.nullable(Cat))).is<(Cat | null)[]>();
read(t.literal("v1")).is<"v1">();
read(t.json()).is<JsonValue>();
read(t.set(Date)).is<Set<Date>>();
read(t.map(Number, [Cat])).is<Map<number, Cat[]>>();
read(t.enum(Rarity)).is<(typeof Rarity)["Common" | "Rare"]>();
read(t.record(Number)).is<Record<string, number>>();
read(t.enum(["a", 1])).is<"a" | 1>();
read(t.enum({ On: "on", Off: "off" })).is<"on" | "off">();
read(t.enum(Reaction)).is<Reaction>();
read(t.emptyObject()).is<Record<string, never>>();
read(t.somethingLike(Cat)).is<SomethingLike<Cat>>();
read(t.custom(String, { decode: (text) => text.split(","), encode: (parts) => parts.join() })).is<
  string[]
>();

read(t.union(Cat, [Dog], String)).is<Cat | Dog[] | string>();
read(t.tagged({ cat: Cat, dog: Dog }, { tag: "kind" })).is<Cat | Dog>();
read(t.tagged({ cat: Cat }, { external: true, fallback: Dog })).is<Cat | Dog>();
read(t.choice({ no: t.literal(null), yes: String })).is<
  { tag: "no"; value: null } | { tag: "yes"; value: string }
>();
read(t.partial(Cat)).is<{ lives?: number }>();
read(t.pick(Dog, ["breed"])).is<{ breed: string }>();
read(t.omit(Dog, ["breed"])).is<{ age?: number }>();

// @ts-expect-error: an enum needs t.enum
mapper.fromJSON(Rarity, null);
// @ts-expect-error: [X] takes one type
mapper.fromJSON([String, Number], null);
// @ts-expect-error: the fallback is no member
t.enum(["a"], { fallback: "b" });
// @ts-expect-error: the name is of no member
t.enum(Rarity, { names: { Epic: "epic" } });
// @ts-expect-error: encode must give the wire type
t.custom(String, { decode: Number, encode: (value: number) => value });
// @ts-expect-error: a method is no field
t.pick(Cat, ["purr"]);
// @ts-expect-error: the tag is in one place
t.tagged({ cat: Cat }, { tag: "kind", external: true });
