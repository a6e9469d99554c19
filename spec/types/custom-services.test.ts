import { Prop, t } from "classlike";
import { container, inject, injectable } from "tsyringe";
import { engines, mistakesOf } from "../support/engines.js";

@injectable()
class IdHasher {
  constructor(@inject("salt") private readonly salt: number) {}

  hide(id: number): string {
    return (id + this.salt).toString(36);
  }

  reveal(hash: string): number {
    return parseInt(hash, 36) - this.salt;
  }
}

const hashedId = t.custom(String, {
  inject: [IdHasher],
  decode: (hash, hasher) => hasher.reveal(hash),
  encode: (id, hasher) => hasher.hide(id),
});

class Trainer {
  @Prop(hashedId) id!: number;
}

describe.each(engines)("a conversion with services, on the $name", ({ mapper, mapperWith }) => {
  const salted = (salt: number) => {
    const child = container.createChildContainer().registerInstance("salt", salt);
    return mapperWith({ inject: (token) => child.resolve(token as never) });
  };

  test("gets those of its own mapper, here from tsyringe", () => {
    const [first, second] = [salted(100), salted(200)];
    const trainer = first.fromJSON(Trainer, { id: "3h" });
    expect(trainer.id).toBe(25);
    expect([first.stringify(trainer), second.stringify(trainer)]).toEqual([
      '{"id":"3h"}',
      '{"id":"69"}',
    ]);
  });

  test("asks once for each token, and not before it is needed", () => {
    const asked: unknown[] = [];
    const counting = mapperWith({ inject: (token) => (asked.push(token), new IdHasher(1)) });
    expect(asked).toEqual([]);
    counting.toJSON(counting.fromJSON(Trainer, { id: "a" }, { groups: ["admin"] }));
    expect(asked).toEqual([IdHasher]);
  });

  test("is a definition mistake on a mapper with no services", () => {
    expect(mistakesOf(() => mapper.fromJSON(Trainer, { id: "a" }))).toEqual([
      {
        where: "Trainer.id",
        problem: "t.custom injects the class IdHasher, and the mapper has no services.",
        fix: "Write new JsonMapper({ inject: (token) => container.resolve(token) }).",
      },
    ]);
  });

  test("tells why the container failed, and works once it no longer does", () => {
    const child = container.createChildContainer();
    const late = mapperWith({ inject: (token) => child.resolve(token as never) });
    expect(mistakesOf(() => late.fromJSON(Trainer, { id: "a" }))[0].problem).toContain('"salt"');
    child.registerInstance("salt", 1);
    expect(late.fromJSON(Trainer, { id: "a" }).id).toBe(9);
  });

  test("refuses a token that a circular import left undefined", () => {
    const type = t.custom(String, { inject: [undefined as never], decode: String, encode: String });
    expect(mistakesOf(() => mapper.fromJSON(type, ""))[0].fix).toContain("already defined");
  });

  test("a service that comes as undefined is a mistake", () => {
    expect(
      mistakesOf(() => mapperWith({ inject: () => undefined }).fromJSON(hashedId, "a")),
    ).toMatchObject([
      { problem: expect.stringContaining("the mapper's inject failed: it gave undefined.") },
    ]);
  });
});
