import { ObjectLike, Prop } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

class Trainer {
  @Prop("full_name") name!: string;
  greet(): string {
    return `I am ${this.name}`;
  }
}

@ObjectLike({ unknownKeys: "keep" })
class OpenTrainer extends Trainer {}

describe.each(engines)("unknown keys on the $name", ({ mapper, mapperWith }) => {
  const strict = mapperWith({ unknownKeys: "reject" });

  test("are ignored by default", () => {
    const trainer = mapper.fromJSON(Trainer, { full_name: "Ash", age: 10 });
    expect(mapper.toJSON(trainer)).toEqual({ full_name: "Ash" });
  });

  test("are each rejected, beside the other issues", () => {
    expect(issuesOf(strict.tryFromJSON(Trainer, { full_name: 1, fullName: "", age: 10 }))).toEqual([
      issue(["full_name"], "invalid_type", "expected a string, got 1"),
      issue(["fullName"], "unknown_key", 'is not a known key; did you mean "full_name"?'),
      issue(["age"], "unknown_key", "is not a known key"),
    ]);
  });

  test("the class's policy beats the mapper's, and kept keys survive an edit", () => {
    const trainer = strict.fromJSON(OpenTrainer, { full_name: "Ash", team: [{ id: 25 }], x: null });
    trainer.name = "Red";
    expect(strict.toJSON(trainer)).toEqual({ full_name: "Red", team: [{ id: 25 }], x: null });
  });

  test("kept keys shadow no field, method or prototype", () => {
    const text = '{"full_name":"Ash","name":"Gary","greet":1,"__proto__":{"a":1},"constructor":2}';
    const trainer = mapper.parse(OpenTrainer, text);
    expect(trainer.greet()).toBe("I am Ash");
    expect(Object.getPrototypeOf(trainer)).toBe(OpenTrainer.prototype);
    expect(mapper.stringify(trainer)).toBe(text);
  });

  test("kept values share nothing with the input or the output", () => {
    const input = { full_name: "Ash", team: [25] };
    const trainer = mapper.fromJSON(OpenTrainer, input);
    input.team.push(1);
    (mapper.toJSON(trainer) as typeof input).team.push(4);
    expect(mapper.toJSON(trainer)).toEqual({ full_name: "Ash", team: [25] });
  });

  test("a type that keeps none writes none", () => {
    const trainer = mapper.fromJSON(OpenTrainer, { full_name: "Ash", age: 10 });
    expect(mapper.toJSON(trainer, Trainer)).toEqual({ full_name: "Ash" });
  });

  test("a kept key does not overwrite a field of the class that the value is written as", () => {
    @ObjectLike({ unknownKeys: "keep" })
    class Old {
      @Prop("id", Number) id!: number;
    }
    class New extends Old {
      @Prop("rank", Number) rank!: number;
    }
    const value = Object.assign(mapper.fromJSON(Old, { id: 1, rank: "low", town: "Pallet" }), {
      rank: 2,
    });
    expect(mapper.toJSON(value, New)).toEqual({ id: 1, rank: 2, town: "Pallet" });
  });
});
