import {
  DefinitionError,
  EnumLike,
  JsonMapper,
  MapKey,
  ObjectLike,
  Prop,
  t,
  type TypeLike,
} from "classlike";
import { mistakesOf } from "../support/engines.js";

const mapper = new JsonMapper();
const linesOf = (action: () => unknown) =>
  mistakesOf(action).map(({ where, problem, fix }) => `${where}: ${problem} ${fix}`);
const mistakesIn = (type: TypeLike) => linesOf(() => mapper.fromJSON(type, {}));

test("the first use lists the mistakes of every class in reach, and so does the next", () => {
  class Inner {
    @Prop("tags") tags!: string[];
  }
  class Outer {
    @Prop("id") id!: number;
    @Prop("id") key!: number;
    @Prop("inner", [Inner], { optional: true }) inner?: Inner[];
  }
  const message = [
    "2 mistakes in the mapping",
    "- Inner.tags: An array needs the type of its items.",
    '  Write @Prop("tags", [String]), with the type that it holds.',
    "- Outer.key: The key id also belongs to the field id.",
    "  Give one of them another key.",
  ].join("\n");
  expect(() => mapper.tryFromJSON(Outer, { id: 1 })).toThrow(DefinitionError);
  expect(() => mapper.tryFromJSON(Outer, { id: 1 })).toThrow(new Error(message));
  expect(() => mapper.toJSON(new Outer())).toThrow(new Error(message));
});

test("a field with no usable type gets the line to write", () => {
  class Vague {
    @Prop("body") text!: string | null;
    @Prop() scores!: Map<string, number>;
    @Prop() seen!: Set<string>;
    late!: string;
  }
  Prop()(Vague.prototype, "late");
  expect(mistakesIn(Vague)).toEqual([
    `Vague.text: The compiler's type says too little, as it does for a union, an interface, or a field with no annotation. Write the field's type, such as @Prop("body", Number) or @Prop("body", t.nullable(String)).`,
    "Vague.scores: A Map needs the types of its keys and values. Add @MapKey(String, Number), with the types that it holds.",
    'Vague.seen: A Set needs the type of its items. Write @Prop("seen", t.set(String)), with the type that it holds.',
    `Vague.late: The field has no type. The compiler emits one only with legacy decorators and emitDecoratorMetadata, and never under esbuild or tsx. Write @Prop("late", String) with the field's type, or @Prop("late", () => Other) for a class that is defined later or imported in a circle.`,
  ]);
});

test("decorators that contradict each other", () => {
  class Twice {
    @Prop("a", String) @EnumLike(["x"]) types!: string;
    @Prop("b") @Prop("c") keys!: string;
    @Prop("") @Prop("d") empty!: string;
  }
  expect(mistakesIn(Twice)).toEqual([
    "Twice.types: Both @EnumLike and @Prop give the field a type. Keep one. Inside another type, write t.enum(E) or t.map(K, V).",
    "Twice.keys: @Prop gives the field two keys. Keep the current key, and list older ones under { aliases }.",
    "Twice.empty: @Prop gives the field two keys. Keep the current key, and list older ones under { aliases }.",
  ]);
});

test("options that are unknown or contradict each other", () => {
  class Part {
    @Prop() id!: number;
  }
  class Options {
    @Prop(String, { optinal: true } as never) typo!: string;
    @Prop("key", { path: ["a", "b"] }) placed!: string;
    @Prop("key2", { flatten: true }) flat!: Part;
    @Prop({ readOnly: true, writeOnly: true }) never!: string;
    @Prop({ readOnly: true }) set sink(_: string) {}
  }
  expect(mistakesIn(Options)).toEqual([
    'Options.typo: @Prop has no option "optinal". Write "optional".',
    'Options.placed: The key "key" and the path both say where the value is. Remove the key; the path ends with it.',
    "Options.flat: A flattened field has no key of its own, so it takes no key, path or aliases. Remove them, or remove flatten.",
    "Options.never: The field is readOnly and writeOnly, so it is never mapped. Keep one direction, or remove its decorator.",
    "Options.sink: The field is readOnly and has no getter, so it is never mapped. Keep one direction, or remove its decorator.",
  ]);
});

test("members that cannot be mapped", () => {
  class Members {
    @Prop() static count: number;
    @Prop() run() {}
  }
  const decorate = Prop(String) as (target: object, member?: string | symbol) => void;
  decorate(Members);
  decorate(Members.prototype, "__proto__");
  decorate(Members.prototype, Symbol("id"));
  expect(mistakesIn(Members)).toEqual([
    "Members.count: @Prop is on a static member. Put @EnumLike() on the class if its static members are its values, or remove `static`.",
    "Members.constructor: @Prop is on a parameter. Put it on a field, and call the constructor from @ObjectLike({ create }).",
    'Members.__proto__: A member with this name cannot be mapped. Rename it; @Prop("key") can still give it any key.',
    'Members.Symbol(id): A member with this name cannot be mapped. Rename it; @Prop("key") can still give it any key.',
    "Members.run: A method cannot be mapped. Make it a getter.",
  ]);
});

test("a constructor that needs arguments points to create, and can still be written", () => {
  class Money {
    @Prop() cents: number;
    constructor(cents: number) {
      this.cents = cents;
    }
  }
  class Grumpy {
    @Prop() id!: number;
    constructor() {
      throw new Error("no");
    }
  }
  expect([Money, Grumpy].flatMap(mistakesIn)).toEqual([
    "Money: The constructor takes 1 argument. Add @ObjectLike({ create: (fields) => new Money(…) }), or give each parameter a default.",
    "Grumpy: The constructor threw when called with no arguments: no Add @ObjectLike({ create: (fields) => new Grumpy(…) }), or give each parameter a default.",
  ]);
  expect(mapper.toJSON(new Money(5))).toEqual({ cents: 5 });
});

test("class decorators that are incomplete or clash", () => {
  @MapKey({ toKey: String } as never)
  class Half {}
  @EnumLike()
  @ObjectLike()
  class Both {}
  expect([Half, Both].flatMap(mistakesIn)).toEqual([
    "Half: @MapKey on a class needs two functions. Write @MapKey({ toKey: (value) => …, fromKey: (key) => … }).",
    "Both: @EnumLike() cannot be combined with @ObjectLike. Keep one of them. An @EnumLike() class is a map key as it is.",
  ]);
});

test("a decorator in the wrong place throws at once", () => {
  const apply = (decorator: unknown, context: unknown) =>
    linesOf(() => (decorator as (...args: unknown[]) => void)({}, context));
  expect([
    ...apply(EnumLike(), "kind"),
    ...apply(MapKey(String as never), "scores"),
    ...apply(Prop(), { kind: "class", name: "Pokemon" }),
    ...apply(Prop(), { kind: "field", name: "id" }),
  ]).toEqual([
    "kind: @EnumLike() with no enum is in the wrong place. Put it on a class.",
    "scores: @MapKey with one argument is in the wrong place. Put it on a class.",
    "Pokemon: @Prop is in the wrong place. Put it on a field.",
    "id: The compiler gave its standard decorators no metadata object. Use TypeScript 5.2 or later, or turn on experimentalDecorators.",
  ]);
});

test("a standard class decorator on a field throws at once", () => {
  const decorate = ObjectLike() as (...args: unknown[]) => void;
  expect(linesOf(() => decorate(undefined, { kind: "field", name: "id" }))).toEqual([
    "id: @ObjectLike is in the wrong place. Put it on a class.",
  ]);
});

test("a decorator that comes after the first use throws at once", () => {
  class Early {
    @Prop() id!: number;
    late!: string;
  }
  mapper.fromJSON(Early, { id: 1 });
  expect(linesOf(() => Prop(String)(Early.prototype, "late"))).toEqual([
    "Early: A decorator was applied after the class was first mapped. Finish decorating the class before using it.",
  ]);
});

test("an enum class is no key class, and passes nothing on", () => {
  @EnumLike()
  @MapKey({ toKey: String, fromKey: () => ({}) })
  class Both {}
  @EnumLike()
  class Mood {
    @Prop() static calm = new Mood();
  }
  class Temper extends Mood {}
  @MapKey(undefined as never)
  class Bare {}
  expect([Both, Temper, Bare].flatMap(mistakesIn)).toEqual([
    "Both: @EnumLike() cannot be combined with @MapKey. Keep one of them. An @EnumLike() class is a map key as it is.",
    "Temper: It has no fields, and does not inherit the @EnumLike() of Mood. Use Mood as the type, or decorate Temper too.",
    "Bare: @MapKey on a class needs two functions. Write @MapKey({ toKey: (value) => …, fromKey: (key) => … }).",
  ]);
});

test("a key cannot hold a value and lead to another, even in different directions", () => {
  class Sprites {
    @Prop("art", { writeOnly: true }) upload!: string;
    @Prop({ path: ["art", "front"], readOnly: true }) front!: string;
  }
  class Kinded {
    @Prop({ path: ["kind", "name"] }) name!: string;
  }
  expect([Sprites, t.tagged({ a: Kinded }, { tag: "kind" })].flatMap(mistakesIn)).toEqual([
    "Sprites.front: The key art also belongs to the field upload. Give one of them another key.",
    "Kinded: A path leads through the tag kind. Rename one of them.",
  ]);
});

test("a naming function must give a string", () => {
  @ObjectLike({ naming: (() => undefined) as never })
  class Nameless {
    @Prop() id!: number;
  }
  expect(mistakesIn(Nameless)).toEqual([
    "Nameless.id: The naming function gave undefined. Make it return a string.",
  ]);
});

test("a bad type is reported once, whatever is built on it", () => {
  class Undecorated {}
  class Flat {
    @Prop(Undecorated, { flatten: true }) inner!: Undecorated;
  }
  for (const type of [
    Flat,
    t.partial(Undecorated),
    t.tagged({ a: t.partial(Undecorated) }, { tag: "kind" }),
  ]) {
    expect(mistakesIn(type)).toEqual([
      expect.stringContaining("Undecorated has no decorated members."),
    ]);
  }
});
