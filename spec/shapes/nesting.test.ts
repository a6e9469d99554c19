import { ObjectLike, Prop, type TypeLike } from "classlike";
import { engines, mistakesOf } from "../support/engines.js";
import { read } from "../support/every-way.js";
import { placesOf } from "./places.js";

class Sprites {
  @Prop("front", String, { path: ["art", "home", "front"], aliases: ["face"] }) front!: string;
  @Prop("back", String, { path: ["art", "home", "back"] }) back!: string;
  @Prop("cry", String, { path: ["sound", "cry"], optional: true }) cry?: string;
}

@ObjectLike<Paging>({
  check: ({ page }) => (page < 1 ? { field: "page", message: "starts at 1" } : undefined),
})
class Paging {
  @Prop("page_no") page!: number;
  @Prop("size", Number) size = 20;
}
class Search {
  @Prop() text!: string;
  @Prop("paging", Paging, { flatten: true, optional: true }) paging?: Paging;
}

describe.each(engines)("nesting on the $name", ({ mapper, mapperWith }) => {
  const strict = mapperWith({ unknownKeys: "reject" });
  const keeping = mapperWith({ unknownKeys: "keep" });

  describe("path", () => {
    const art = { home: { front: "f", back: "b" } };

    test("paths share a parent, and an absent field writes none", () => {
      const sprites = mapper.fromJSON(Sprites, { art });
      expect(sprites).toEqual({ front: "f", back: "b" });
      expect(mapper.toJSON(sprites)).toEqual({ art });
    });

    test("an alias stands for the last key", () => {
      expect(mapper.fromJSON(Sprites, { art: { home: { face: "f", back: "b" } } }).front).toBe("f");
    });

    test.each([
      [{}, ["art missing_key"]],
      [{ art: { home: [] } }, ["art.home invalid_type"]],
      [
        { art: { home: { front: 1 } } },
        ["art.home.front invalid_type", "art.home.back missing_key"],
      ],
      [{ art, sound: 5 }, ["sound invalid_type"]],
    ])("%j is refused, each fault once", (json, places) => {
      expect(placesOf(mapper.tryFromJSON(Sprites, json))).toEqual(places);
    });

    test("a parent that is null leaves an optional field absent, and can be kept", () => {
      const json = { art, sound: null };
      expect(read(strict, Sprites, json)).toStrictEqual(mapper.fromJSON(Sprites, { art }));
      expect(keeping.toJSON(keeping.fromJSON(Sprites, json))).toEqual(json);
      expect(placesOf(mapper.tryFromJSON(Sprites, { art: null }))).toEqual(["art invalid_type"]);
    });

    test("unknown keys along it are rejected or kept", () => {
      const json = { art: { ...art, dream: 1 }, sound: {} };
      expect(placesOf(strict.tryFromJSON(Sprites, json))).toEqual(["art.dream unknown_key"]);
      expect(keeping.toJSON(keeping.fromJSON(Sprites, json))).toEqual(json);
    });

    test("one through __proto__ reaches no prototype", () => {
      class Odd {
        @Prop("value", Number, { path: ["__proto__", "value"] }) value!: number;
      }
      const text = '{"__proto__":{"value":1}}';
      expect(mapper.stringify(mapper.parse(Odd, text))).toBe(text);
      expect({}).not.toHaveProperty("value");
    });
  });

  describe("flatten", () => {
    test("the nested instance's keys stand in the parent", () => {
      const search = strict.fromJSON(Search, { text: "mew", page_no: 2 });
      expect(search.paging).toStrictEqual(Object.assign(new Paging(), { page: 2 }));
      expect(mapper.toJSON(search)).toEqual({ text: "mew", page_no: 2, size: 20 });
    });

    test("an optional one is absent when all its keys are", () => {
      expect(mapper.fromJSON(Search, { text: "mew" }).paging).toBeUndefined();
    });

    test.each([
      [{ size: 5 }, "page_no missing_key"],
      [{ page_no: 0 }, "page_no custom"],
      [{ paging: {} }, "paging unknown_key"],
    ])("%j is refused: %s", (json, place) => {
      expect(placesOf(strict.tryFromJSON(Search, { text: "mew", ...json }))).toEqual([place]);
    });

    test("its keys are not kept as unknown ones", () => {
      const search = keeping.fromJSON(Search, { text: "mew", page_no: 2, extra: 1 });
      delete search.paging;
      expect(keeping.toJSON(search)).toEqual({ text: "mew", extra: 1 });
    });
  });

  class ThroughField extends Sprites {
    @Prop() art!: string;
  }
  class SharedKey extends Search {
    @Prop() size!: number;
  }
  class FlatText {
    @Prop("text", String, { flatten: true }) text!: string;
  }
  class Loop {
    @Prop("self", () => Loop, { flatten: true }) self!: unknown;
  }

  test.each<[string, TypeLike]>([
    ["The key art also belongs to the field front.", ThroughField],
    ["The key size also belongs to the field paging.size.", SharedKey],
    ["Only a mapped class can be flattened, not string.", FlatText],
    ["Loop is flattened into itself.", Loop],
  ])("mistake: %s", (problem, type) => {
    expect(mistakesOf(() => mapper.fromJSON(type, {}))).toMatchObject([{ problem }]);
  });

  test("an alias that repeats its own field's key is no clash", () => {
    class Named {
      @Prop("name", String, { aliases: ["name"] }) name!: string;
    }
    expect(mapper.fromJSON(Named, { name: "Ash" }).name).toBe("Ash");
  });
});
