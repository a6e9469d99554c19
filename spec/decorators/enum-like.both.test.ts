import { EnumLike, MapKey, Prop, t } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

enum Rarity {
  Common,
  Rare,
}

@EnumLike()
class Reaction {
  @Prop("+1") static readonly ThumbsUp = new Reaction(1);
  @Prop() static readonly Eyes = new Reaction(0);
  static readonly Unlisted = new Reaction(-1);

  private constructor(readonly score: number) {}
}

describe.each(engines)("@EnumLike on the $name", ({ mapper }) => {
  test("on a field, it works above @Prop, below it, and alone", () => {
    class Card {
      @EnumLike(Rarity) @Prop("a") above!: Rarity;
      @Prop("b") @EnumLike(Rarity, { names: true }) below!: Rarity;
      @EnumLike(["x", "y"]) alone!: "x" | "y";
    }
    const card = mapper.fromJSON(Card, { a: 1, b: "Rare", alone: "y" });
    expect(card).toEqual({ above: Rarity.Rare, below: Rarity.Rare, alone: "y" });
    expect(mapper.stringify(card)).toBe('{"a":1,"b":"Rare","alone":"y"}');
  });

  test("on a class, reading returns the very instances", () => {
    expect(mapper.fromJSON(Reaction, "+1")).toBe(Reaction.ThumbsUp);
    expect(mapper.fromJSON(Reaction, "Eyes")).toBe(Reaction.Eyes);
    expect(mapper.toJSON([Reaction.ThumbsUp, Reaction.Eyes])).toEqual(["+1", "Eyes"]);
  });

  test("only decorated members are values", () => {
    expect(issuesOf(mapper.tryFromJSON(Reaction, "Unlisted"))).toEqual([
      issue([], "invalid_value", 'expected one of "+1", "Eyes", got "Unlisted"'),
    ]);
    expect(issuesOf(() => mapper.toJSON(Reaction.Unlisted))).toEqual([
      issue(
        [],
        "invalid_value",
        "expected a static member of Reaction, got an instance of Reaction",
      ),
    ]);
  });

  test("such a class takes a fallback", () => {
    expect(mapper.fromJSON(t.enum(Reaction, { fallback: Reaction.Eyes }), "new")).toBe(
      Reaction.Eyes,
    );
  });

  test("such a class is a map key as it is", () => {
    class Post {
      @MapKey(Reaction, Number) counts!: Map<Reaction, number>;
    }
    const post = mapper.fromJSON(Post, { counts: { "+1": 3 } });
    expect(post.counts.get(Reaction.ThumbsUp)).toBe(3);
    expect(mapper.toJSON(post)).toEqual({ counts: { "+1": 3 } });
  });

  test("it can be called as a function", () => {
    class Side {
      static readonly Left = new Side();
    }
    EnumLike()(Side);
    Prop("L")(Side, "Left");
    expect(mapper.fromJSON(Side, "L")).toBe(Side.Left);
  });
});
