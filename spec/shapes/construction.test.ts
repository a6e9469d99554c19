import { ObjectLike, Prop } from "classlike";
import { engines, issue, issuesOf, mistakesOf } from "../support/engines.js";
import { placesOf } from "./places.js";

@ObjectLike<Money>({ create: ({ cents, currency }) => new Money(cents, currency) })
class Money {
  @Prop("amount") readonly cents: number;
  @Prop("currency", String, { optional: true }) readonly currency: string;

  constructor(cents: number, currency = "EUR") {
    if (cents < 0) throw new RangeError("money is never negative");
    this.cents = cents;
    this.currency = currency;
    Object.freeze(this);
  }
}

@ObjectLike<Span>({
  check: ({ from, to }) =>
    to < from ? { field: "to", message: "is before the start" } : undefined,
})
class Span {
  @Prop("from_day") from!: number;
  @Prop("to_day") to!: number;
}

describe.each(engines)("construction on the $name", ({ mapper }) => {
  describe("create", () => {
    test("builds a frozen value from the checked members", () => {
      const money = mapper.fromJSON(Money, { amount: 5, extra: 1 });
      expect(money).toStrictEqual(new Money(5));
      expect(mapper.toJSON(money)).toEqual({ amount: 5, currency: "EUR" });
    });

    test("does not see bad fields", () => {
      expect(placesOf(mapper.tryFromJSON(Money, { amount: "-1" }))).toEqual([
        "amount invalid_type",
      ]);
    });

    test("what it throws is an issue at the object", () => {
      expect(issuesOf(mapper.tryFromJSON([Money], [{ amount: -1 }]))).toEqual([
        issue([0], "custom", "money is never negative"),
      ]);
    });

    test("is named when a constructor needs arguments", () => {
      class Point {
        @Prop() x: number;
        constructor(x: number) {
          this.x = x;
        }
      }
      expect(mistakesOf(() => mapper.fromJSON(Point, { x: 1 }))).toMatchObject([
        { where: "Point", fix: expect.stringContaining("create") },
      ]);
      expect(mapper.toJSON(new Point(1))).toEqual({ x: 1 });
    });

    test("must return an instance", () => {
      @ObjectLike<object>({ create: () => undefined as never })
      class Forgetful {}
      expect(mistakesOf(() => mapper.fromJSON(Forgetful, {}))).toMatchObject([
        { problem: "create returned undefined." },
      ]);
    });
  });

  describe("check", () => {
    test("reports at the field's wire path", () => {
      const spans = [
        { from_day: 1, to_day: 2 },
        { from_day: 2, to_day: 1 },
      ];
      expect(issuesOf(mapper.tryFromJSON([Span], spans))).toEqual([
        issue([1, "to_day"], "custom", "is before the start"),
      ]);
    });

    test("waits until every field is good", () => {
      expect(placesOf(mapper.tryFromJSON(Span, { from_day: "2", to_day: 1 }))).toEqual([
        "from_day invalid_type",
      ]);
    });

    test("a subclass adds its own to its parent's", () => {
      @ObjectLike({ check: () => ["is booked", "is a holiday"] })
      class Stay extends Span {}
      expect(issuesOf(mapper.tryFromJSON(Stay, { from_day: 2, to_day: 1 }))).toEqual([
        issue(["to_day"], "custom", "is before the start"),
        issue([], "custom", "is booked"),
        issue([], "custom", "is a holiday"),
      ]);
    });

    test("one that answers with a boolean is a mistake", () => {
      @ObjectLike({ check: () => false as never })
      class Predicate {}
      expect(mistakesOf(() => mapper.fromJSON(Predicate, {}))).toMatchObject([
        { problem: "check returned a boolean." },
      ]);
    });
  });

  test("a check that names an unmapped field is reported at the object", () => {
    @ObjectLike<Cart>({ check: () => ({ field: "total", message: "is too high" }) })
    class Cart {
      @Prop() id!: number;
      total = 0;
    }
    expect(issuesOf(mapper.tryFromJSON(Cart, { id: 1 }))).toEqual([
      issue([], "custom", "is too high"),
    ]);
  });
});
