import { EnumLike, Prop, t } from "classlike";
import {
  classToPlainFromExist,
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToClassFromExist,
  plainToInstance,
  Transform,
  Type,
} from "classlike/class-transformer";
import { engines, issuesOf, mistakesOf } from "../support/engines.js";

class Badge {
  @Prop("gym_number", t.int()) gym!: number;
  @Prop("pin", String, { writeOnly: true, optional: true }) pin?: string;
  @Prop("note", String, { groups: ["admin"] }) note = "none";
}

const badge = (fields: Partial<Badge>) => Object.assign(new Badge(), fields);
const pathsOf = (action: () => unknown) => issuesOf(action).map(({ path }) => path);
const discriminator = { property: "kind", subTypes: [{ name: "badge", value: Badge }] };

class Trainer {
  @Expose({ name: "trainer_name" }) name!: string;
  @Type(() => Badge) badges?: Badge[];
  @Type(() => Object, { discriminator }) prize?: object;
  @Type(() => Date) born?: Date;
  @Exclude({ toPlainOnly: true }) password?: string;
}

class Gym {
  @Prop("gym_leader", Trainer) leader!: Trainer;
}

describe("a @Prop class in a call of class-transformer's functions", () => {
  test("is read and written by its own rules, at the root", () => {
    const read = plainToInstance(Badge, [{ gym_number: 1, pin: "7", extra: true }]);
    expect(read).toStrictEqual([badge({ gym: 1, pin: "7" })]);
    expect(instanceToPlain(read)).toEqual([{ gym_number: 1 }]);
    expect(pathsOf(() => plainToInstance(Badge, "text"))).toEqual([[]]);
  });

  test("is checked inside another class, with paths from the root", () => {
    const read = (...badges: unknown[]) => plainToInstance(Trainer, { badges }).badges;
    expect(read({ gym_number: 1 }, null)).toStrictEqual([badge({ gym: 1 }), null]);
    expect(pathsOf(() => read({ gym_number: 1 }, {}))).toEqual([["badges", 1, "gym_number"]]);
    expect(pathsOf(() => instanceToPlain({ a: [badge({ gym: NaN })] }))).toEqual([
      ["a", 0, "gym_number"],
    ]);
  });

  test("gets the call's groups, and coerces under implicit conversion", () => {
    const options = { groups: ["admin"], enableImplicitConversion: true };
    const read = plainToInstance(Badge, { gym_number: "1", note: "x" }, options);
    expect(instanceToPlain(read, options)).toEqual({ gym_number: 1, note: "x" });
  });

  test("keeps its secrets under another declared type, and in a map", () => {
    class Shelf {
      @Type(() => Object) item = badge({ gym: 1, pin: "7" });
      byName = new Map([["a", this.item]]);
    }
    const json = { gym_number: 1 };
    expect(instanceToPlain(new Shelf())).toEqual({ item: json, byName: { a: json } });
  });

  test("is kept where the input holds an instance, and declares what a plain row writes", () => {
    const [instance, row] = [badge({ gym: 1 }), { gym: 2, pin: "7", extra: true }];
    expect(plainToInstance(Trainer, { badges: [instance] }).badges?.[0]).toBe(instance);
    const trainer = Object.assign(new Trainer(), { badges: [row] });
    expect(instanceToPlain(trainer).badges).toEqual([{ gym_number: 2 }]);
  });

  test("can be a subtype of a discriminator", () => {
    const trainer = plainToInstance(Trainer, { prize: { kind: "badge", gym_number: 1 } });
    expect(instanceToPlain(trainer).prize).toEqual({ gym_number: 1, kind: "badge" });
    expect(trainer.prize).toStrictEqual(badge({ gym: 1 }));
  });

  test("is patched by the FromExist functions", () => {
    const existing = badge({ gym: 1, pin: "7" });
    expect(plainToClassFromExist(existing, { gym_number: 2 })).toBe(existing);
    expect(existing).toStrictEqual(badge({ gym: 2, pin: "7" }));
    expect(classToPlainFromExist(existing, { x: 1 })).toEqual({ x: 1, gym_number: 2 });
  });

  test("is copied whole, unless it is an enum", () => {
    @EnumLike()
    class Rank {
      @Prop("gold") static readonly Gold = new Rank();
    }
    const original = { badge: badge({ gym: 1, pin: "7" }), rank: Rank.Gold };
    const copy = instanceToInstance(original);
    expect(copy).toStrictEqual(original);
    expect(copy.badge).not.toBe(original.badge);
    expect(copy.rank).toBe(Rank.Gold);
    expect(plainToInstance(Rank, "gold")).toBe(Rank.Gold);
    expect(instanceToPlain(original).rank).toBe("gold");
  });

  test("passes the call's options on to the classes inside it", () => {
    const json = { gym_leader: { trainer_name: "Misty", isAdmin: true } };
    const strict = plainToInstance(Gym, json, { excludeExtraneousValues: true });
    expect(strict.leader).not.toHaveProperty("isAdmin");
    expect(plainToInstance(Gym, json).leader).toHaveProperty("isAdmin");
  });

  test("is refused if it has both kinds of decorator", () => {
    class Half extends Badge {
      @Exclude() secret = "";
    }
    expect(mistakesOf(() => instanceToPlain(new Half()))).toMatchObject([{ where: "Half" }]);
  });
});

describe.each(engines)("an @Expose class in a call of the $name", ({ mapper, mapperWith }) => {
  const leader = {
    trainer_name: "Misty",
    born: "2000-01-01T00:00:00.000Z",
    prize: { gym_number: 2, kind: "badge" },
  };

  test("is read and written by its own rules, and the input is left alone", () => {
    const json = { gym_leader: { ...leader, password: "starmie" } };
    const text = JSON.stringify(json);
    const gym = mapper.fromJSON(Gym, json);
    expect(gym.leader).toBeInstanceOf(Trainer);
    expect(gym.leader).toMatchObject({ name: "Misty", password: "starmie", prize: { gym: 2 } });
    expect(JSON.stringify(json)).toBe(text);
    expect(mapper.parse(Gym, text)).toStrictEqual(gym);
    expect(mapper.toJSON(gym)).toStrictEqual({ gym_leader: leader });
    expect(JSON.parse(mapper.stringify([gym.leader]))).toEqual([leader]);
  });

  test("is refused if it has @Prop too", () => {
    class Half {
      @Prop() @Exclude() password!: string;
    }
    expect(mistakesOf(() => mapper.toJSON(new Half()))).toMatchObject([
      { where: "Half", problem: expect.stringContaining("both @Prop and") },
    ]);
  });

  test("must be an object", () => {
    expect(pathsOf(() => mapper.fromJSON(Gym, { gym_leader: [] }))).toEqual([["gym_leader"]]);
    expect(pathsOf(() => mapper.toJSON({ leader: [] }, Gym))).toEqual([["gym_leader"]]);
  });

  test("can be a variant of a union, which its class picks", () => {
    const Holder = t.union(Badge, Trainer);
    const trainer = Object.assign(new Trainer(), { name: "Misty" });
    expect(mapper.toJSON(trainer, Holder)).toEqual({ trainer_name: "Misty" });
  });

  test("must be JSON", () => {
    const json = { gym_leader: { born: NaN } };
    expect(pathsOf(() => mapper.fromJSON(Gym, json))).toEqual([["gym_leader", "born"]]);
  });

  test("gets the call's groups, and converts implicitly under coerce", () => {
    class Pay {
      @Expose({ groups: ["admin"] }) salary!: number;
    }
    const options = { groups: ["admin"], coerce: true };
    expect(mapper.fromJSON(Pay, { salary: "5" }, options).salary).toBe(5);
    expect(mapper.fromJSON(Pay, { salary: "5" }).salary).toBeUndefined();
  });

  test("hands the @Prop classes in it back to the same mapper", () => {
    const strict = mapperWith({ unknownKeys: "reject" });
    const json = { gym_leader: { badges: [{ gym_number: 1, x: 0 }] } };
    expect(pathsOf(() => strict.fromJSON(Gym, json))).toEqual([["gym_leader", "badges", 0, "x"]]);
  });

  test("turns what a transform throws into an issue", () => {
    class Faulty {
      @Transform(({ value }) => BigInt(value)) id!: bigint;
    }
    expect(issuesOf(() => mapper.fromJSON([Faulty], [{ id: "x" }]))).toMatchObject([
      { path: [0], code: "custom" },
    ]);
  });

  test("can alternate with a @Prop class without multiplying the work, or looping", () => {
    class Old {
      @Type(() => New) next?: unknown;
    }
    class New {
      @Prop("next", Old) next!: Old;
    }
    let json: unknown = "bad";
    for (let level = 0; level < 100; level++) json = { next: json };
    expect(pathsOf(() => mapper.fromJSON(New, json))).toEqual([Array(100).fill("next")]);

    const cycle = Object.assign(new New(), { next: new Old() });
    cycle.next.next = cycle;
    expect(issuesOf(() => mapper.toJSON(cycle))).toMatchObject([{ code: "cycle" }]);
  });
});
