// archive.json is `stringify(newArchive(), Archive, { indent: 2 })`, as the first release's own
// build wrote it. It uses every type that the release had. Never write it again.
import { EnumLike, MapKey, ObjectLike, Prop, SomethingLike, t } from "classlike";

enum Rarity {
  Common,
  Rare = 5,
}

@EnumLike()
class Reaction {
  @Prop("+1") static readonly ThumbsUp = new Reaction();
}

@MapKey<Coord>({
  toKey: ({ x, y }) => `${x},${y}`,
  fromKey: (key) => new Coord(...(key.split(",").map(Number) as [number, number])),
})
class Coord {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}

@ObjectLike({ variants: () => t.tagged({ cat: Cat, dog: Dog }, { tag: "kind" }) })
abstract class Pet {
  @Prop(String) name!: string;
}
class Cat extends Pet {}
class Dog extends Pet {
  @Prop(Boolean) barks!: boolean;
}

class Ball {
  @Prop(Number) rate!: number;
}
class Potion {
  @Prop(t.int()) heal!: number;
}
class OtherItem {
  @Prop(String) kind!: string;
}
const items = { ball: Ball, potion: Potion };

class Page<T> {
  @Prop([t.param(0)]) results!: T[];
}

@ObjectLike<Levels>({
  create: ({ low, high }) => new Levels(low, high),
  check: ({ low, high }) => (low > high ? "low is above high" : undefined),
})
class Levels {
  @Prop(Number) readonly low: number;
  @Prop(Number) readonly high: number;

  constructor(low: number, high: number) {
    this.low = low;
    this.high = high;
  }
}

class Chain {
  @Prop(t.nullable(() => Chain)) next!: Chain | null;
}

@ObjectLike({ naming: "snake_case" })
class Trainer {
  @Prop(String) fullName!: string;
  @Prop("nick", String, { aliases: ["nickname"] }) alias!: string;
  @Prop(String, { path: ["home", "town"] }) town!: string;
  @Prop(Ball, { flatten: true }) ball!: Ball;
  @Prop(String, { optional: true }) motto?: string;
  @Prop(Number, { readOnly: true }) id = 1;
  @Prop(String, { writeOnly: true, optional: true }) pin?: string;
  @Prop(Number, { groups: ["admin"] }) warnings = 0;
  @Prop(String) get title(): string {
    return `${this.fullName} of ${this.town}`;
  }
}

const upperCase = {
  "~standard": {
    vendor: "spec",
    validate: (value: unknown) => ({ value: String(value).toUpperCase() }),
  },
};
const pattern = t.custom(String, {
  decode: (source) => new RegExp(source),
  encode: (value) => value.source,
});

const make = <T extends object>(type: new () => T, fields: Partial<T>) =>
  Object.assign(new type(), fields);
const cat = () => make(Cat, { name: "Tom" });
const ball = () => make(Ball, { rate: 1.5 });
const moment = () => new Date("2024-03-09T12:30:15.250Z");

/** Each field of the archive, with its type and its value. */
const FIELDS = {
  string: [String, 'é🔥 "quoted" \\ \n \u2028 \ud800'],
  boundedString: [t.string({ minLength: 1, maxLength: 5, pattern: /^[a-z]+$/ }), "ditto"],
  boolean: [Boolean, true],
  literals: [t.tuple(t.literal("v2"), t.literal(7), t.literal(null)), ["v2", 7, null]],
  nullable: [[t.nullable(String)], [null, "a"]],
  numbers: [[Number], [0, -1.5, 1e21, 5e-324]],
  boundedNumber: [t.number({ min: 0, max: 1 }), 0.25],
  int: [t.int({ min: 1 }), Number.MAX_SAFE_INTEGER],
  bigint: [BigInt, 2n ** 64n],
  bigintAsNumber: [t.bigint({ as: "number" }), 9007199254740993n],
  decimal: [t.decimal(), "0.10000000000000000000001"],
  date: [Date, moment()],
  utc: [t.date({ format: "utc" }), moment()],
  day: [t.date({ format: "date" }), new Date("2024-02-29")],
  seconds: [t.date({ format: "epoch-seconds" }), new Date(1709987400_000)],
  millis: [t.date({ format: "epoch-millis" }), moment()],
  url: [URL, new URL("https://example.com/a?b=%20#c")],
  bytes: [Uint8Array, new Uint8Array([251, 255, 1, 2])],
  enum: [t.enum(Rarity), Rarity.Rare],
  enumByName: [t.enum(Rarity, { names: true }), Rarity.Common],
  enumRenamed: [t.enum(Rarity, { names: { Rare: "R" } }), Rarity.Rare],
  enumWithFallback: [t.enum(["red", "other"], { fallback: "other" }), "other"],
  enumClass: [Reaction, Reaction.ThumbsUp],
  boundedArray: [t.array(String, { minLength: 1 }), ["tackle"]],
  set: [t.set(Number), new Set([2, 1])],
  map: [t.map(Number, Ball), new Map([[25, ball()]])],
  mapByDate: [t.map(Date, String), new Map([[moment(), "then"]])],
  mapByClass: [t.map(Coord, String), new Map([[new Coord(3, 4), "potion"]])],
  record: [t.record(Number), JSON.parse('{"hp":48,"__proto__":1,"":2}')],
  emptyObject: [t.emptyObject(), {}],
  json: [t.json(), [1, { any: ["thing", null] }]],
  generic: [t.generic(Page, Ball), make(Page, { results: [ball()] })],
  recursive: [Chain, make(Chain, { next: make(Chain, { next: null }) })],
  created: [Levels, new Levels(1, 5)],
  options: [Trainer, make(Trainer, { fullName: "Ash", alias: "A", town: "Pallet", ball: ball() })],
  internalTag: [t.tagged(items, { tag: "kind" }), ball()],
  adjacentTag: [t.tagged(items, { tag: "kind", content: "data" }), make(Potion, { heal: 20 })],
  externalTag: [t.tagged(items, { external: true }), ball()],
  fallback: [
    t.tagged(items, { tag: "kind", fallback: OtherItem }),
    make(OtherItem, { kind: "map" }),
  ],
  baseClass: [[Pet], [cat(), make(Dog, { name: "Rex", barks: true })]],
  variantByOwnClass: [Cat, cat()],
  choice: [t.choice({ no: t.emptyObject(), yes: String }), { tag: "yes", value: "hi" }],
  union: [[t.union(String, Ball, [Number])], ["a", ball(), [1]]],
  partial: [t.partial(Levels), { low: 3 }],
  pick: [t.pick(Dog, ["barks"]), { barks: false }],
  omit: [t.omit(Dog, ["barks"]), { name: "Rex" }],
  somethingLike: [t.somethingLike(Ball), new SomethingLike(ball(), { rate: 1.5, maker: "Silph" })],
  custom: [pattern, /^a+$/],
  standard: [t.standard(upperCase), "LOUD"],
} as const;

export class Archive {}
for (const [member, [type]] of Object.entries(FIELDS))
  Prop(member, type)(Archive.prototype as never, member as never);

export function newArchive(): Archive {
  const values = Object.entries(FIELDS).map(([member, [, value]]) => [member, value]);
  return Object.assign(new Archive(), Object.fromEntries(values));
}
