import { ObjectLike, Prop, t, type Type, type TypeLike } from "classlike";
import { engines, errorOf, issue, issuesOf, mistakesOf } from "../support/engines.js";
import { placesOf } from "./places.js";

class Button {
  @Prop(t.literal(2)) type!: 2;
  @Prop() label!: string;
}
class Menu {
  @Prop(t.union(t.literal(3), t.literal(5))) type!: 3 | 5;
  @Prop([String]) options!: string[];
}
class Other {
  @Prop() type!: number;
}
class Circle {
  @Prop() radius!: number;
}
class Ring {
  @Prop() radius!: number;
  @Prop() hole!: number;
}
class Live {
  @Prop() id!: string;
  @Prop() email!: string;
}
class Gone {
  @Prop() id!: string;
  @Prop(t.literal(true)) deleted!: true;
}
const component = t.oneOf(Button, Menu);
const figure = t.oneOf(Circle, Ring);

describe.each(engines)("t.oneOf on the $name", ({ mapper, mapperWith }) => {
  const classOf = (type: TypeLike, json: unknown) => {
    const value = mapper.fromJSON(type, json) as object;
    expect(mapper.parse(type, JSON.stringify(json))).toStrictEqual(value);
    expect(mapper.fromJSON([type], [json])).toStrictEqual([value]);
    return value.constructor;
  };

  describe("with literal fields", () => {
    test("dispatches on numbers and booleans", () => {
      expect(classOf(component, { type: 2, label: "Go" })).toBe(Button);
      expect(classOf(component, { type: 5, options: [], label: "Go" })).toBe(Menu);
      expect(classOf(t.oneOf(Live, Gone), { id: "1", deleted: true })).toBe(Gone);
      expect(classOf(t.oneOf(Live, Gone), { id: "1", email: "", deleted: true })).toBe(Gone);
      expect(classOf(t.oneOf(Gone, Live), { id: "1", email: "", deleted: false })).toBe(Live);
    });

    test("reports the variant's issues as its own", () => {
      expect(issuesOf(mapper.tryFromJSON([component], [{ type: 2, label: 5 }]))).toEqual([
        issue([0, "label"], "invalid_type", "expected a string, got 5"),
      ]);
    });

    test("reports a tag of no variant at its key", () => {
      const [unknown] = issuesOf(mapper.tryFromJSON(component, { type: 9 }));
      expect(unknown).toEqual(issue(["type"], "invalid_value", "expected one of 2, 3, 5, got 9"));
      expect(unknown?.params).toEqual({ values: [2, 3, 5] });
      expect(placesOf(mapper.tryFromJSON(component, {}))).toEqual(["type missing_key"]);
    });

    test("a catch-all takes unknown tags, and no bad input of a known one", () => {
      const open = t.oneOf(Other, Button);
      expect(classOf(open, { type: 9 })).toBe(Other);
      expect(classOf(open, { type: 2, label: "Go" })).toBe(Button);
      expect(placesOf(mapper.tryFromJSON(open, { type: 2 }))).toEqual(["label missing_key"]);
    });

    test("of a tag that text repeats, the last counts", () => {
      const text = '[{"type":2,"label":"Go","type":9}]';
      expect(mapper.parse([t.oneOf(Button, Other)], text)[0]).toBeInstanceOf(Other);
    });

    test("a variant with keys of its own is tried, though another's literal matches", () => {
      class Sized {
        @Prop() type!: number;
        @Prop() size!: number;
      }
      expect(classOf(t.oneOf(Button, Sized), { type: 2, size: 1 })).toBe(Sized);
    });

    test("a literal with a default may be left out", () => {
      class Text {
        @Prop(t.literal(1)) type = 1;
        @Prop() text!: string;
      }
      const union = t.oneOf(Button, Text);
      expect(mapper.toJSON(mapper.fromJSON(union, { text: "" }), union)).toEqual({
        type: 1,
        text: "",
      });
    });

    test("finds literals behind an alias, a path and a flattened class", () => {
      class Aliased {
        @Prop("type", t.literal(7), { aliases: ["kind"] }) type!: 7;
        @Prop() a!: number;
      }
      class Deep {
        @Prop(t.literal(8), { path: ["meta", "type"] }) type!: 8;
        @Prop() a!: number;
      }
      class Wrapped {
        @Prop({ flatten: true }) button!: Button;
        @Prop() a!: number;
      }
      const union = t.oneOf(Aliased, Deep, Wrapped);
      for (const json of [{ kind: 7 }, { meta: { type: 8 } }, { type: 2, label: "" }])
        expect(placesOf(mapper.tryFromJSON(union, json))).toEqual(["a missing_key"]);
    });

    test("coerces a tag", () => {
      const json = { type: "3", options: "a" };
      expect(mapper.fromJSON(component, json, { coerce: true })).toBeInstanceOf(Menu);
      expect(placesOf(mapper.tryFromJSON(component, json))).toEqual(["type invalid_value"]);
    });

    test("sees through unions inside it", () => {
      const nested = t.oneOf(t.nullable(component), t.tagged({ ring: Ring }, { tag: "type" }));
      expect(classOf(nested, { type: "ring", radius: 1, hole: 1 })).toBe(Ring);
      expect(placesOf(mapper.tryFromJSON(nested, { type: 3 }))).toEqual(["options missing_key"]);
      expect(mapper.fromJSON(nested, null)).toBeNull();
    });
  });

  describe("without literals", () => {
    test("takes the variant that declares most keys, of those that fit", () => {
      expect(classOf(figure, { radius: 2, hole: 1 })).toBe(Ring);
      expect(classOf(figure, { radius: 2, hole: "none" })).toBe(Circle);
      expect(classOf(t.oneOf(Ring, Circle), { radius: 2 })).toBe(Circle);
    });

    test("counts the keys at the end of a path", () => {
      class Town {
        @Prop({ path: ["home", "town"] }) town!: string;
      }
      class Street extends Town {
        @Prop({ path: ["home", "street"] }) street!: string;
      }
      expect(classOf(t.oneOf(Town, Street), { home: { town: "", street: "" } })).toBe(Street);
    });

    test("takes the first on a tie", () => {
      class Disc extends Circle {}
      expect(classOf(t.oneOf(Disc, Circle), { radius: 2 })).toBe(Disc);
      expect(classOf(t.oneOf(Date, String), "1970-01-01T00:00:00Z")).toBe(Date);
    });

    test("says why each variant failed", () => {
      const [only] = issuesOf(mapper.tryFromJSON(t.oneOf(String, Circle), { radius: "" }));
      expect(only?.code).toBe("no_variant");
      expect(only?.variants?.map(({ name }) => name).sort()).toEqual(["Circle", "string"]);
    });

    test("shows no value that a variant calls write-only", () => {
      class Login {
        @Prop({ writeOnly: true }) pin!: number;
      }
      class Code {
        @Prop() pin!: boolean;
      }
      const failure = mapper.tryFromJSON(t.oneOf(Code, Login), { pin: "hunter2" });
      expect(errorOf(failure).message).not.toContain("hunter2");
    });
  });

  describe("writing", () => {
    test("goes by class, and reports that class's issues", () => {
      const ring = mapper.fromJSON(Ring, { radius: 2, hole: 1 });
      expect(mapper.stringify(ring, figure)).toBe('{"radius":2,"hole":1}');
      ring.hole = NaN;
      expect(placesOf(() => mapper.toJSON(ring, figure))).toEqual(["hole out_of_range"]);
    });

    test("refuses a catch-all that has the tag of another variant", () => {
      const [open, other] = [t.oneOf(Button, Other), mapper.fromJSON(Other, { type: 9 })];
      expect(mapper.stringify(other, open)).toBe('{"type":9}');
      other.type = 2;
      expect(placesOf(() => mapper.stringify(other, open))).toEqual(["(root) no_variant"]);
      expect(placesOf(() => mapper.toJSON([other], [open]))).toEqual(["[0] no_variant"]);
    });

    test("chooses for a plain object as reading does", () => {
      expect(mapper.toJSON({ radius: 2, hole: 1, x: 0 }, figure)).toEqual({ radius: 2, hole: 1 });
      expect(placesOf(() => mapper.toJSON({ type: 2 }, component))).toEqual(["label missing_key"]);
    });
  });

  test("stands for a base class", () => {
    @ObjectLike({ variants: () => t.oneOf(Leaf, Branch) })
    abstract class Tree {}
    class Leaf extends Tree {
      @Prop(t.literal(0)) type = 0;
    }
    class Branch extends Tree {
      @Prop(t.literal(1)) type = 1;
      @Prop([Tree]) parts!: Tree[];
    }
    const json = { type: 1, parts: [{ type: 0 }] };
    const tree = mapper.fromJSON(Tree, json) as Branch;
    expect(tree.parts[0]).toBeInstanceOf(Leaf);
    expect(mapper.toJSON(tree)).toEqual(json);
    expect(mapper.patch<Tree>(new Leaf(), { type: 1, parts: [] })).toBeInstanceOf(Branch);
  });

  test("is a variant of t.tagged", () => {
    const type = t.tagged({ user: t.oneOf(Live, Gone), ring: Ring }, { tag: "object" });
    const json = { object: "user", id: "1", deleted: true };
    const gone = mapperWith({ unknownKeys: "reject" }).fromJSON(type, json);
    expect(gone).toBeInstanceOf(Gone);
    expect(mapper.toJSON(gone, type)).toEqual(json);
  });

  describe("patches", () => {
    test("change an instance in place while it stays its variant", () => {
      const button = mapper.fromJSON(component, { type: 2, label: "Go" });
      expect(mapper.patch(button, { type: 2, label: "Stop" }, component)).toBe(button);
      expect(button).toMatchObject({ label: "Stop" });
      expect(placesOf(() => mapper.patch(button, { label: 1 }, component))).toEqual([
        "label invalid_type",
      ]);
    });

    test("keep a null that the new variant takes", () => {
      class Gap {
        @Prop(t.literal(4)) type!: 4;
        @Prop(t.nullable(Number)) size!: number | null;
      }
      const button: object = mapper.fromJSON(Button, { type: 2, label: "Go" });
      const gap = { type: 4, size: null };
      expect(mapper.patch(button, gap, t.oneOf(Button, Gap))).toEqual(gap);
    });

    test("change the variant by a literal or by keys", () => {
      const button = mapper.fromJSON(component, { type: 2, label: "Go" });
      expect(mapper.patch(button, { type: 3, options: [] }, component)).toBeInstanceOf(Menu);
      const ring = mapper.patch(mapper.fromJSON(figure, { radius: 2 }), { hole: 1 }, figure);
      expect(ring).toBeInstanceOf(Ring);
      expect(mapper.patch(ring, { hole: null }, figure)).toBeInstanceOf(Circle);

      const user = t.oneOf(Live, Gone);
      const live = mapper.fromJSON(user, { id: "1", email: "a" });
      const gone = mapper.patch(live, { deleted: true }, user);
      expect(gone).toBeInstanceOf(Gone);
      expect(mapper.patch(gone, { deleted: null, email: "b" }, user)).toBeInstanceOf(Live);
    });
  });

  test.each([
    ["good", 1, true],
    ["bad", "x", false],
  ])("nested, %s input takes steps in proportion to its size", (_, leaf, ok) => {
    let steps = 0;
    const counted = t.custom(Number, { decode: (n) => (steps++, n), encode: (n) => n });
    const node: Type = t.oneOf(
      () => Left,
      () => Right,
      Number,
    );
    class Left {
      @Prop(counted) id!: number;
      @Prop(node) next!: unknown;
      @Prop() end!: string;
    }
    class Right {
      @Prop(counted) id!: number;
      @Prop(node) next!: unknown;
      @Prop() end!: number;
    }
    let json: unknown = leaf;
    for (let id = 0; id < 100; id++) json = { id, next: json, end: 0 };
    expect(mapper.tryFromJSON(node, json).ok).toBe(ok);
    expect(steps).toBeLessThanOrEqual(400);
  });

  test("with no variants is a mistake", () => {
    expect(mistakesOf(() => mapper.fromJSON(t.oneOf(), 1))).toMatchObject([
      { problem: "t.oneOf has no variants." },
    ]);
  });
});
