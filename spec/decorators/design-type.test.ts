import { Prop } from "classlike";
import { engines } from "../support/engines.js";

class Animal {
  @Prop() name!: string;
}

class Dog extends Animal {
  @Prop() breed!: string;
}

describe.each(engines)("the compiler's design:type on the $name", ({ mapper }) => {
  test("is the type wherever @Prop gives none", () => {
    class Visit {
      @Prop() id!: bigint;
      @Prop("is_paid") isPaid!: boolean;
      @Prop({ optional: true }) fee?: number;
      @Prop("at", { optional: true }) time?: Date;
      @Prop("patient", undefined, {}) animal!: Animal;
    }
    const visit = mapper.fromJSON(Visit, {
      id: "1",
      is_paid: true,
      at: "1970-01-01T00:00:00Z",
      patient: { name: "Rex" },
    });
    expect(visit).toEqual({ id: 1n, isPaid: true, time: new Date(0), animal: { name: "Rex" } });
    expect(visit.animal).toBeInstanceOf(Animal);
  });

  test("a child that narrows a field gets the narrower class", () => {
    class Owner {
      @Prop("pet", Animal) pet!: Animal;
    }
    class DogOwner extends Owner {
      @Prop() override pet: Dog = new Dog();
    }
    expect(mapper.fromJSON(DogOwner, { pet: { name: "a", breed: "b" } }).pet).toBeInstanceOf(Dog);
  });

  test("a child whose own type says too little keeps its parent's", () => {
    class Stray extends Animal {
      @Prop("nickname") override name = "nobody";
    }
    expect(mapper.fromJSON(Stray, { nickname: "Rex" }).name).toBe("Rex");
  });
});
