import { Prop, t } from "classlike";
import { engines, issue, issuesOf } from "../support/engines.js";

class Evolution {
  @Prop("evolves_to", [() => Evolution]) evolvesTo!: Evolution[];
}

class Trainer {
  @Prop([() => Pet]) pets!: Pet[];
}

class Pet {
  @Prop(t.nullable(Trainer)) owner!: Trainer | null;
}

describe.each(engines)("recursive classes on the $name", ({ mapper }) => {
  test("a class may hold itself", () => {
    const json = { evolves_to: [{ evolves_to: [{ evolves_to: [] }] }] };
    const chain = mapper.fromJSON(Evolution, json);
    expect(chain.evolvesTo[0]?.evolvesTo[0]).toBeInstanceOf(Evolution);
    expect(mapper.toJSON(chain)).toEqual(json);
  });

  test("two classes may hold each other", () => {
    const json = { pets: [{ owner: { pets: [{ owner: null }] } }] };
    const trainer = mapper.fromJSON(Trainer, json);
    expect(trainer.pets[0]?.owner).toBeInstanceOf(Trainer);
    expect(trainer.pets[0]?.owner?.pets[0]).toBeInstanceOf(Pet);
    expect(mapper.toJSON(trainer)).toEqual(json);
  });

  test("an array where one instance belongs is an issue at its key", () => {
    expect(issuesOf(mapper.tryFromJSON(Trainer, { pets: [{ owner: [{ pets: [] }] }] }))).toEqual([
      issue(["pets", 0, "owner"], "invalid_type", "expected an object, got an array"),
    ]);
  });
});
