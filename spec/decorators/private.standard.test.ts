import { EnumLike, Prop, t } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

class Walker {
  @Prop(Number) #steps = 10;
  @Prop("pin_code", String) accessor #pin!: string;

  describe() {
    return `${this.#steps} ${this.#pin}`;
  }
}

describe.each(engines)("#private members on the $name", ({ mapper }) => {
  test("survive a round trip, under their bare name or their key", () => {
    const walker = mapper.fromJSON(Walker, { steps: 3, pin_code: "1234" });
    expect(walker.describe()).toBe("3 1234");
    expect(Object.keys(walker)).toEqual([]);
    expect(mapper.stringify(walker)).toBe('{"steps":3,"pin_code":"1234"}');
  });

  test("are required unless they have an initializer", () => {
    expect(mapper.fromJSON(Walker, { pin_code: "1" }).describe()).toBe("10 1");
    expect(issuesOf(mapper.tryFromJSON(Walker, {}))).toEqual([
      issue(["pin_code"], "missing_key", "is missing"),
    ]);
  });

  test("a subclass may reuse a private name", () => {
    class Runner extends Walker {
      @Prop("strides", Number) #steps = 0;
      get strides() {
        return this.#steps;
      }
    }
    const json = { steps: 1, pin_code: "p", strides: 2 };
    const runner = mapper.fromJSON(Runner, json);
    expect([runner.describe(), runner.strides]).toEqual(["1 p", 2]);
    expect(mapper.toJSON(runner)).toEqual(json);
  });

  test("a database row holds them under their bare names", () => {
    expect(mapper.toJSON({ steps: 1, pin: "p" }, Walker)).toEqual({ steps: 1, pin_code: "p" });
  });

  describe("beside plain objects", () => {
    class Safe {
      @Prop("code", Number) #code = 1;
      reveal = () => this.#code;
    }

    test("a view gives a plain object, which is written as it was read", () => {
      const view = t.partial(Safe);
      expect(mapper.toJSON(mapper.fromJSON(view, { code: 2 }), view)).toEqual({ code: 2 });
    });

    test("a patch through a view reaches the instance's own member", () => {
      const safe = mapper.patch(new Safe(), { code: 2 }, t.partial(Safe));
      expect(safe.reveal?.()).toBe(2);
      expect(Object.keys(safe)).toEqual(["reveal"]);
    });

    test("a plain object is patched as the class", () => {
      const row = mapper.fromJSON(t.partial(Safe), { code: 2 }) as Safe;
      expect(mapper.toJSON(mapper.patch(row, { code: 3 }, Safe), Safe)).toEqual({ code: 3 });
    });
  });

  test("a private static member is a value of an @EnumLike() class", () => {
    @EnumLike()
    class Mood {
      @Prop("calm") static readonly #calm = new Mood();
      static usual = () => Mood.#calm;
    }
    expect(mapper.fromJSON(Mood, "calm")).toBe(Mood.usual());
  });
});
