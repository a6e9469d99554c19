import { Temporal } from "@js-temporal/polyfill";
import {
  EnumLike,
  type EnumOptions,
  JsonMapper,
  type OpenEnumValue,
  Prop,
  t,
  type Infer,
  type TypeLike,
} from "classlike";
import { z } from "zod";
import { typeOf } from "./exact.js";

enum Role {
  Admin = "admin",
  Guest = "guest",
}
enum Rarity {
  Common,
  Rare,
}
declare class Suit {
  private constructor();
  isRed: boolean;
}

const mapper = new JsonMapper();
const read = <const X extends TypeLike>(type: X) => typeOf<Infer<X>>(mapper.fromJSON(type, null));

read(t.email({ trim: true, maxLength: 80 })).is<string>();
read(t.map(t.uuid(), t.uri())).is<Map<string, string>>();
read(t.int({ exclusiveMin: 0, multipleOf: 5 })).is<number>();
read(t.date({ min: new Date(0), assumeZone: "UTC" })).is<Date>();
// @ts-expect-error: only UTC can be assumed
t.date({ assumeZone: "Europe/Paris" });

read(t.quoted(Number)).is<number>();
read(t.quoted(BigInt)).is<bigint>();
read(t.quoted(t.enum([1, 2]))).is<1 | 2>();

read(Temporal.Instant).is<Temporal.Instant>();
read([Temporal.PlainDate]).is<Temporal.PlainDate[]>();
read(t.nullable(Temporal.Duration)).is<Temporal.Duration | null>();

// A plain `string` would swallow the members, and an editor would offer none.
read(t.enum(["red", "blue"], { open: true })).is<"red" | "blue" | (string & {})>();
read(t.enum(Role, { open: true, title: "Role" })).is<Role | (string & {})>();
read(t.enum([1, 2], { open: true })).is<1 | 2 | (number & {})>();
read(t.enum(Rarity, { open: true, names: true })).is<Rarity | (string & {})>();
read(t.enum(Suit, { open: true })).is<Suit | (string & {})>();
read(t.enum([1, 2], { open: false })).is<1 | 2>();
read(t.enum([1, 2], { title: "Level" })).is<1 | 2>();
declare const options: EnumOptions<readonly [1, 2]>;
read(t.enum([1, 2], options)).is<1 | 2>();

export class Member {
  @EnumLike(Role, { open: true }) role!: OpenEnumValue<typeof Role>;
  @Prop(t.enum(Role, { open: true })) former!: Role | (string & {});
  // @ts-expect-error: an open enum holds more than its members
  @Prop(t.enum(Role, { open: true })) closed!: Role;
  @Prop(Temporal.PlainDate, { examples: ["2024-03-09"], deprecated: true })
  since!: Temporal.PlainDate;
  // @ts-expect-error: a day is no instant
  @Prop(Temporal.PlainDate) until!: Temporal.Instant;
  @Prop(t.standard(z.string().optional())) note?: string;
  @Prop(t.standard(z.number().default(1))) seats!: number;
}

mapper.jsonSchema(Member, { target: "openapi-3.1" });
