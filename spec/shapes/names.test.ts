import { type Naming, ObjectLike, Prop } from "classlike";
import { engines, mistakesOf } from "../support/engines.js";
import { placesOf } from "./places.js";

describe.each(engines)("names on the $name", ({ mapper, mapperWith }) => {
  describe("aliases", () => {
    class Trainer {
      @Prop("name", String, { aliases: ["nick", "handle"] }) name!: string;
    }

    test.each([
      [{ handle: "c", nick: "b", name: "a" }, "a"],
      [{ handle: "c", nick: "b" }, "b"],
      [{ handle: "c" }, "c"],
    ])("%j reads as %s, and is written under the current name", (json, name) => {
      for (const unknownKeys of ["ignore", "reject", "keep"] as const) {
        const each = mapperWith({ unknownKeys });
        expect(each.toJSON(each.fromJSON(Trainer, json))).toEqual({ name });
      }
    });

    test.each([
      [{ name: null, nick: "b" }, "name invalid_type"],
      [{ nick: 1, handle: "c" }, "nick invalid_type"],
      [{}, "name missing_key"],
    ])("%j is refused: %s", (json, place) => {
      expect(placesOf(mapper.tryFromJSON(Trainer, json))).toEqual([place]);
    });

    test("one that is another field's key is a mistake", () => {
      class Clash extends Trainer {
        @Prop() nick!: string;
      }
      expect(mistakesOf(() => mapper.fromJSON(Clash, {}))).toMatchObject([
        { where: "Clash.nick", problem: "The key nick also belongs to the field name." },
      ]);
    });
  });

  describe("naming", () => {
    test.each([
      ["pageSize", "page_size", "page-size", "PageSize"],
      ["userID", "user_id", "user-id", "UserID"],
      ["userIDs", "user_ids", "user-ids", "UserIDs"],
      ["parseHTMLText", "parse_html_text", "parse-html-text", "ParseHTMLText"],
      ["line1", "line1", "line1", "Line1"],
      ["sha256Sum", "sha256_sum", "sha256-sum", "Sha256Sum"],
      ["_id", "_id", "_id", "_Id"],
      ["page_size", "page_size", "page-size", "PageSize"],
      ["großÄnderung", "groß_änderung", "groß-änderung", "GroßÄnderung"],
    ])("%s is %s, %s or %s", (member, ...keys) => {
      class Holder {}
      Prop(undefined, Number)(Holder.prototype, member);
      const styles: Naming[] = ["snake_case", "kebab-case", "PascalCase"];
      expect(
        styles.map((naming) => mapperWith({ naming }).toJSON({ [member]: 1 }, Holder)),
      ).toEqual(keys.map((key) => ({ [key]: 1 })));
    });

    test("a key beats the class, which beats the mapper and is inherited", () => {
      class Inner {
        @Prop() innerValue: number = 3;
      }
      @ObjectLike({ naming: "kebab-case" })
      class Parent {
        @Prop("ownKey") ownKey: number = 1;
      }
      class Child extends Parent {
        @Prop() innerPart: Inner = new Inner();
      }
      const shouting = mapperWith({ naming: (member) => member.toUpperCase() });
      const json = { ownKey: 1, "inner-part": { INNERVALUE: 3 } };
      expect(shouting.toJSON(new Child())).toEqual(json);
      expect(shouting.fromJSON(Child, { "inner-part": { INNERVALUE: 4 } }).innerPart).toEqual({
        innerValue: 4,
      });
    });

    test("two members with one key are a mistake", () => {
      class Clash {
        @Prop() userId!: number;
        @Prop() userID!: number;
      }
      const snake = mapperWith({ naming: "snake_case" });
      expect(mistakesOf(() => snake.fromJSON(Clash, {}))).toMatchObject([
        { where: "Clash.userID", problem: "The key user_id also belongs to the field userId." },
      ]);
    });
  });
});
