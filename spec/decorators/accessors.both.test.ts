import { Prop } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

class Thermometer {
  #celsius: number | undefined;

  @Prop(Number)
  get celsius(): number {
    return this.#celsius as number;
  }
  set celsius(value: number) {
    if (value < -273) throw new RangeError("is below absolute zero");
    this.#celsius = value;
  }

  @Prop(Number)
  get kelvin(): number {
    if (this.#celsius === undefined) throw new Error("has no reading yet");
    return this.#celsius + 273;
  }
}

describe.each(engines)("accessors on the $name", ({ mapper }) => {
  test("a pair maps both ways, and a lone getter is only written", () => {
    const thermometer = mapper.fromJSON(Thermometer, { celsius: 20, kelvin: "ignored" });
    expect(Object.keys(thermometer)).toEqual([]);
    expect(mapper.toJSON(thermometer)).toEqual({ celsius: 20, kelvin: 293 });
  });

  test("what a setter throws is an issue at its key", () => {
    expect(issuesOf(mapper.tryFromJSON(Thermometer, { celsius: -300 }))).toEqual([
      issue(["celsius"], "custom", "is below absolute zero"),
    ]);
  });

  test("what a getter throws is an issue at its key", () => {
    expect(issuesOf(() => mapper.toJSON(new Thermometer()))).toEqual([
      issue(
        ["celsius"],
        "missing_key",
        'is missing: the field "celsius" is undefined and not optional',
      ),
      issue(["kelvin"], "custom", "has no reading yet"),
    ]);
  });

  test("a lone setter is only read", () => {
    class Login {
      length = 0;
      @Prop(String) set password(text: string) {
        this.length = text.length;
      }
    }
    const login = mapper.fromJSON(Login, { password: "abc" });
    expect(login.length).toBe(3);
    expect(mapper.toJSON(login)).toStrictEqual({});
  });

  test("an `accessor` is required unless it has an initializer", () => {
    class Counter {
      @Prop(String) accessor name!: string;
      @Prop(Number) accessor step = 1;
    }
    expect(mapper.toJSON(mapper.fromJSON(Counter, { name: "a" }))).toEqual({ name: "a", step: 1 });
    expect(issuesOf(mapper.tryFromJSON(Counter, {}))).toEqual([
      issue(["name"], "missing_key", "is missing"),
    ]);
  });
});
