import { JsonMapper, ObjectLike, Prop, t } from "classlike";
import { plainToInstance, Type } from "classlike/class-transformer";
import { IntersectionType, OmitType, PartialType, PickType } from "classlike/nestjs";
import { z } from "zod";

const mapper = new JsonMapper();
const issuesOf = (type: Parameters<typeof mapper.fromJSON>[0], json: unknown) => {
  const result = mapper.tryFromJSON(type, json);
  return result.ok ? [] : result.error.issues.map(({ path, code }) => `${path.join(".")} ${code}`);
};

class Audit {
  @Prop(String) author = "nobody";
  @Prop(t.int()) revision!: number;
}

@ObjectLike<Stay>({
  naming: "snake_case",
  check: ({ fromDay, toDay }) => (fromDay > toDay ? "ends before it begins" : undefined),
})
class Stay {
  @Prop(t.int()) fromDay!: number;
  @Prop(t.int()) toDay!: number;
  @Prop([String]) tags = ["new"];
  @Prop(String, { writeOnly: true }) doorCode = "0000";
  @Prop(t.standard(z.string().default("none"))) note!: string;
  @Prop(Audit, { flatten: true }) audit!: Audit;
  @Prop(t.int()) get nights(): number {
    return this.toDay - this.fromDay;
  }
}

describe("PartialType", () => {
  class Changes extends PartialType(Stay) {}

  test("has no default and no key for what is absent, also in a flattened class", () => {
    expect(Object.keys(mapper.fromJSON(Changes, {}))).toEqual([]);
    expect(Object.entries(mapper.parse(Changes, '{"to_day":2}'))).toEqual([["toDay", 2]]);
    expect({ ...mapper.fromJSON(Changes, { revision: 1 }).audit }).toEqual({ revision: 1 });
  });

  test("checks what is there, and runs a check that has all it reads", () => {
    expect(issuesOf(Changes, { tags: null })).toEqual(["tags invalid_type"]);
    expect(issuesOf(Changes, { from_day: 9 })).toEqual([]);
    expect(issuesOf(Changes, { from_day: 9, to_day: 1 })).toEqual([" custom"]);
  });

  test("can be a field's type, and leaves its source as it was", () => {
    class Batch {
      @Prop([PartialType(Stay)]) changes!: Partial<Stay>[];
    }
    expect(issuesOf(Batch, { changes: [{}, { to_day: "x" }] })).toEqual([
      "changes.1.to_day invalid_type",
    ]);
    expect(issuesOf(Stay, {})).toHaveLength(3);
  });

  test("of a class that has not moved keeps the decorators of the drop-in", () => {
    class Legacy {
      @Type(() => Date) at!: unknown;
    }
    expect(plainToInstance(PartialType(Legacy), { at: 0 }).at).toEqual(new Date(0));
  });

  test("of a generic class is generic", () => {
    class Page<T> {
      @Prop([t.param(0)]) items!: T[];
    }
    const Partial = PartialType(Page);
    expect(issuesOf(t.generic(Partial, String), { items: [1] })).toEqual(["items.0 invalid_type"]);
    expect(issuesOf(t.generic(Partial, Number), { items: [1] })).toEqual([]);
  });
});

describe("PickType and OmitType", () => {
  class Picked extends PickType(Stay, ["fromDay", "tags", "doorCode"]) {
    @Prop(String) guestName = "";
  }

  test("keep defaults, each instance its own, the naming and what is hidden", () => {
    const [one, other] = [1, 2].map((day) => mapper.fromJSON(Picked, { from_day: day, to_day: 0 }));
    expect({ ...one }).toEqual({ fromDay: 1, tags: ["new"], doorCode: "0000", guestName: "" });
    expect(one?.tags).not.toBe(other?.tags);
    expect(mapper.toJSON(one)).toEqual({ from_day: 1, tags: ["new"], guest_name: "" });
  });

  test("write a getter's value from an instance of the source, and do not read it", () => {
    const Short = OmitType(Stay, ["audit", "tags", "note"]);
    const stay = mapper.fromJSON(Stay, { from_day: 1, to_day: 3, revision: 1 });
    expect(mapper.toJSON(stay, Short)).toEqual({ from_day: 1, to_day: 3, nights: 2 });
    expect(mapper.fromJSON(Short, { from_day: 1, to_day: 3, nights: 9 }).nights).toBeUndefined();
    expect(issuesOf(Short, { from_day: 3, to_day: 1 })).toEqual([" custom"]);
  });

  test("serve a class that is built by create", () => {
    @ObjectLike<Money>({ create: ({ amount, unit }) => new Money(amount, unit) })
    class Money {
      @Prop(Number) readonly amount: number;
      @Prop(String) readonly unit: string;
      constructor(amount: number, unit: string) {
        this.amount = amount;
        this.unit = unit.toUpperCase();
      }
    }
    expect({ ...mapper.fromJSON(PickType(Money, ["amount"]), { amount: 1 }) }).toEqual({
      amount: 1,
    });
  });

  test("refuse what is no class", () => {
    expect(() => OmitType(undefined as never, [])).toThrow(/OmitType needs a class/);
  });
});

describe("IntersectionType", () => {
  class Lock {
    @Prop(String) doorCode!: string;
    @Prop(Boolean) isOpen = false;
  }
  const Both = IntersectionType(PickType(Stay, ["fromDay", "doorCode"]), Lock);

  test("keeps the naming of each class, and hides what any of them hides", () => {
    const both = mapper.fromJSON(Both, { from_day: 1, doorCode: "1234" });
    expect({ ...both }).toEqual({ fromDay: 1, doorCode: "1234", isOpen: false });
    expect(mapper.toJSON(both)).toEqual({ from_day: 1, isOpen: false });
  });
});
