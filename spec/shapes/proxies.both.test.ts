import { EnumLike, ObjectLike, Prop, t } from "classlike";
import { engines } from "../support/engines.js";
import { written } from "../support/every-way.js";
import { reactive } from "../support/reactive.js";

@EnumLike()
class Mood {
  @Prop("glad") static readonly Glad = new Mood();
}
class Tag {
  @Prop(String) name!: string;
}
@ObjectLike({ unknownKeys: "keep" })
class Note {
  @Prop(Mood) mood!: Mood;
  @Prop([t.tagged({ tag: Tag }, { tag: "k", content: "c" })]) tags!: Tag[];
  @Prop(t.union(Tag, t.record(Number))) meta!: Tag | Record<string, number>;
}

describe.each(engines)("on the $name", ({ mapper, mapperWith }) => {
  describe("an instance behind a Proxy", () => {
    const keeping = mapperWith({ unknownKeys: "keep" });
    const tags = [{ k: "tag", c: { name: "a", inner: 1 }, outer: 2 }];
    const json = { mood: "glad", tags, meta: { size: 1 }, extra: { deep: [1] } };

    test("is written as the instance itself", () => {
      const note = reactive(keeping.fromJSON(Note, json));
      expect([written(keeping, note), written(keeping, note, Note)]).toEqual([json, json]);
    });

    test("is patched as the instance itself", () => {
      const note = keeping.fromJSON(Note, json);
      keeping.patch(reactive(note), { extra: { more: true } });
      expect(written(keeping, note)).toEqual({ ...json, extra: { deep: [1], more: true } });
    });

    test("is known as a variant with no content", () => {
      const type = t.tagged({ stop: t.unit(), data: t.record(String) }, { external: true });
      expect(written(mapper, reactive(mapper.fromJSON(type, "stop")), type)).toBe("stop");
    });

    test("passes no kept keys to an object that inherits from it", () => {
      const heir = Object.create(keeping.fromJSON(Note, json));
      expect(written(keeping, heir, Note)).not.toHaveProperty("extra");
    });

    test("shows nothing of what the mapper remembers", () => {
      const note = keeping.fromJSON(Note, json);
      expect(Reflect.ownKeys({ ...note })).toEqual(["mood", "tags", "meta"]);
    });
  });

  describe("a setter that a library puts on the prototype later", () => {
    const watch = (prototype: object) =>
      Object.defineProperty(prototype, "author", {
        configurable: true,
        set(value) {
          Object.defineProperty(this, "author", { value, enumerable: true, writable: true });
        },
      });

    test("leaves a field a field, in a subclass too", () => {
      class Book {
        @Prop(String) author!: string;
      }
      class Novel extends Book {}
      for (const type of [Book, Novel]) {
        watch(type.prototype);
        expect(written(mapper, mapper.fromJSON(type, { author: "Oak" }))).toEqual({
          author: "Oak",
        });
      }
    });
  });
});
