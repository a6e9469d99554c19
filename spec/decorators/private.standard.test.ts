import { Prop } from "classlike";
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
});
