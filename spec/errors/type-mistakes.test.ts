import { EnumLike, JsonMapper, Prop, t, type TypeLike } from "classlike";
import { mistakesOf } from "../support/engines.js";

class ObjectId {}

class Box<T> {
  @Prop("item", t.param(0)) item!: T;
}

@EnumLike()
class NoValues {}

const ENUM_FIX =
  "Give an enum, a const object, an array of literals, or an @EnumLike() class with static @Prop members. It must be defined before it is used.";
const tooEarly = (): never => {
  throw new ReferenceError("Later is not defined");
};
const THREW = [
  "The function that gives the type threw: Later is not defined",
  "Use the mapper only once the class that it names is defined.",
] as const;

// `as never` stands for a caller that the compiler does not check.
const MISTAKES: [problem: string, fix: string, type: unknown][] = [
  [
    "ObjectId has no decorated members.",
    "Put @Prop on its fields, or convert it with t.custom(String, { decode, encode }).",
    ObjectId,
  ],
  ["int has no decorated members.", "If it is a function of t, call it, as in t.int().", t.int],
  [
    "t.record takes one type.",
    "Write t.record(V), or t.map(K, V) for a Map.",
    Reflect.apply(t.record, t, [String, Date]),
  ],
  [
    "Expected a type, got options.",
    "Options follow the type, which may be undefined: stringify(value, undefined, options).",
    { indent: 2 },
  ],
  ["Array does not say what it holds.", "Write [X], with the type of its items.", Array],
  ["Set does not say what it holds.", "Write t.set(X), with the type of its items.", Set],
  ["Map does not say what it holds.", "Write t.map(K, V), or add @MapKey(K, V) to the field.", Map],
  ["Object does not say what it holds.", "Write a mapped class, t.record(V) or t.json().", Object],
  [
    "The type is undefined, as a class is while modules import each other in a circle.",
    "Write () => TheClass.",
    [undefined],
  ],
  [
    "[X] takes one type, not 2.",
    "For fixed positions write t.tuple(A, B); for mixed items, [t.union(A, B)].",
    [String, Number],
  ],
  [
    "Expected a type, got an object.",
    "Give a class, [X] or a t.*() call. An enum needs t.enum(E), a schema t.standard(schema).",
    { A: "a" },
  ],
  [...THREW, tooEarly],
  [...THREW, t.generic(tooEarly, String)],
  [
    't.string has no option "minlength".',
    'Write "minLength".',
    t.string({ minlength: 1 } as never),
  ],
  [
    'The option pattern of t.string is "a".',
    "Give a regular expression.",
    t.string({ pattern: "a" as never }),
  ],
  [
    "t.int got 5 for its options.",
    "Its options are min, max, exclusiveMin, exclusiveMax, multipleOf.",
    t.int(5 as never),
  ],
  ["The option min of t.number is NaN.", "Give a finite number.", t.number({ min: NaN })],
  [
    "Nothing fits t.int: its minimum 2 is above its maximum 1.",
    "Swap them.",
    t.int({ min: 2, max: 1 }),
  ],
  [
    "The option minLength of t.array is -1.",
    "Give a whole number.",
    t.array(String, { minLength: -1 }),
  ],
  [
    'The option as of t.bigint is "hex".',
    'Give one of "string", "number".',
    t.bigint({ as: "hex" as never }),
  ],
  [
    'The option format of t.date is "iso".',
    'Give one of "date-time", "utc", "date", "epoch-seconds", "epoch-millis".',
    t.date({ format: "iso" as never }),
  ],
  ["t.literal got NaN.", "Give a string, a finite number, a boolean or null.", t.literal(NaN)],
  [
    "string[] cannot be the key of a map.",
    "Use text, a number, a bigint, a date, an enum, or a class with @MapKey({ toKey, fromKey }).",
    t.map([String], String),
  ],
  ["Expected an enum with members, got undefined.", ENUM_FIX, t.enum(undefined as never)],
  ["Expected an enum with members, got the class NoValues.", ENUM_FIX, NoValues],
  [
    'The enum has no member "C".',
    'Name one of "A", "B".',
    t.enum({ A: 1, B: 2 }, { names: { C: "c" } as never }),
  ],
  [
    'Two members of the enum are "b" on the wire.',
    "Rename one.",
    t.enum(["a", "b"], { names: { a: "b" } }),
  ],
  [
    'The fallback "c" is not in the enum.',
    "Add a member for it.",
    t.enum(["a"], { fallback: "c" as never }),
  ],
  [
    't.enum has no option "fallBack".',
    'Write "fallback".',
    t.enum(["a"], { fallBack: "a" } as never),
  ],
  [
    't.pick got "item" for its fields.',
    "Give an array of names.",
    t.pick(t.generic(Box, String), "item" as never),
  ],
  [
    "t.custom needs both directions.",
    "Give { decode, encode }.",
    t.custom(String, { decode: String } as never),
  ],
  [
    "t.generic needs a mapped class first, and got the class ObjectId.",
    "Give a class with @Prop fields, or () => TheClass if it is defined later.",
    t.generic(ObjectId, String),
  ],
];

const mistakesIn = (type: unknown) =>
  mistakesOf(() => new JsonMapper().fromJSON(type as TypeLike, null));

test.each(MISTAKES)("%s", (problem, fix, type) => {
  expect(mistakesIn(type)).toEqual([{ where: "The type", problem, fix }]);
});

test("an unbound t.param names its field", () => {
  expect(mistakesIn(Box)).toEqual([
    {
      where: "Box.item",
      problem: "Nothing is bound to t.param(0).",
      fix: "Use the class through t.generic(Class, …), with a type for each t.param.",
    },
  ]);
});

test("a generic class that grows for ever is refused", () => {
  class Nest {
    @Prop("inner", t.generic(() => Nest, [t.param(0)])) inner: unknown;
  }
  expect(mistakesIn(t.generic(Nest, String))).toEqual([
    {
      where: "Nest.inner",
      problem: "Nest refers to itself with ever larger type arguments.",
      fix: "Pass t.param on unchanged where a generic class refers to itself.",
    },
  ]);
});

test.each([
  ["ObjectId", new ObjectId(), "Put @Prop on its fields, or pass a type that describes it."],
  [
    "(anonymous class)",
    new (class {})(),
    "Put @Prop on its fields, or pass a type that describes it.",
  ],
  ["Generator", (function* () {})(), "Put @Prop on its fields, or pass a type that describes it."],
  ["Promise", Promise.resolve(), "Await it first."],
])("an unmapped %s is not written as an empty object", (where, value, fix) => {
  expect(mistakesOf(() => new JsonMapper().toJSON({ value }))).toEqual([
    {
      where,
      problem: "A value of this class is to be written, and it has no decorated members.",
      fix,
    },
  ]);
});
