import { EnumLike, MapKey, ObjectLike, Prop, t } from "classlike";
import { typeOf } from "./exact.js";

declare class Cat {
  lives: number;
}
declare class Dog {
  breed: string;
}
enum Element {
  Fire = "fire",
}
enum Rarity {
  Common,
  Rare,
}

export class Fitting {
  @Prop(Number) readonly id!: number;
  @Prop(String, { optional: true }) optional?: string;
  @Prop(String) wider!: string | null;
  @Prop([Cat]) frozen!: readonly Cat[];
  @Prop(t.union(Cat, Dog)) pet!: Cat | Dog;
  @Prop(String) private hidden = "";
  @Prop(Number) accessor count = 0;
  @EnumLike(Rarity) rarity!: Rarity;
  @MapKey(Element, [Cat]) cats!: ReadonlyMap<Element, Cat[]>;

  @Prop(String) get narrower(): "a" | "b" {
    return this.hidden ? "a" : "b";
  }
  @Prop(String) set text(value: string) {
    this.hidden = value;
  }
}

export class Contradicting {
  // @ts-expect-error: a string is no number
  @Prop("id", String) id!: number;
  // @ts-expect-error: the field cannot hold null
  @Prop(t.nullable(String)) name!: string;
  // @ts-expect-error: not every string is "a"
  @Prop(String) letter!: "a";
  // @ts-expect-error: one is not many
  @Prop(Cat) cats!: Cat[];
  // @ts-expect-error: another class
  @Prop(() => Cat) dog!: Dog;
  // @ts-expect-error: the field holds only one variant
  @Prop(t.union(Cat, Dog)) cat!: Cat;
  // @ts-expect-error: another enum
  @EnumLike(Element) rarity!: Rarity;
  // @ts-expect-error: another key
  @MapKey(String, Number) byId!: Map<number, number>;
  // @ts-expect-error: another value
  @MapKey(Element, String) damage!: Map<Element, number>;
  // @ts-expect-error: an accessor is checked too
  @Prop(String) accessor count = 0;
  // @ts-expect-error: so is a getter
  @Prop(String) get size(): number {
    return 0;
  }
  // @ts-expect-error: and a setter
  @Prop(String) set limit(_: number) {}
  // @ts-expect-error: no such option
  @Prop("x", String, { optinal: true }) x!: string;
}

@ObjectLike<Money>({
  create(fields) {
    typeOf(fields).is<{ readonly cents: number }>();
    return new Money(fields.cents);
  },
  check: (money) => (money.isDebt() ? { field: "cents", message: "is negative" } : undefined),
})
export class Money {
  constructor(readonly cents: number) {}
  isDebt(): boolean {
    return this.cents < 0;
  }
}

// @ts-expect-error: create must give the instance
ObjectLike<Money>({ create: () => new Cat() });
// @ts-expect-error: no such field
ObjectLike<Money>({ check: () => ({ field: "euros", message: "" }) });

// @ts-expect-error: the options are for another class
@ObjectLike<Money>({})
export class NotMoney {}

// @ts-expect-error: the conversion is for another class
@MapKey({ toKey: (cat: Cat) => `${cat.lives}`, fromKey: () => new Cat() })
export class NotCat {}
