// Where the drop-in differs from class-transformer on purpose.
import { Prop } from "classlike";
import {
  classToPlainFromExist,
  Exclude,
  Expose,
  instanceToPlain,
  plainToClassFromExist,
  plainToInstance,
  Transform,
  Type,
} from "classlike/class-transformer";
import { issuesOf } from "../support/engines.js";

class Box {}

const nested = (levels: number): object => (levels === 1 ? {} : { a: nested(levels - 1) });

describe("no input reaches a prototype", () => {
  test("through the keys __proto__ and constructor", () => {
    const text = '{"__proto__":{"x":1},"a":{"constructor":{"prototype":{"x":1}},"b":2}}';
    const box = plainToClassFromExist(new Box(), JSON.parse(text));
    expect(box).toStrictEqual(Object.assign(new Box(), { a: { b: 2 } }));
    expect(plainToInstance(Box, JSON.parse(text))).toStrictEqual(box);
    expect("x" in box).toBe(false);
  });

  test("through an inherited method of the existing object", () => {
    const plain = classToPlainFromExist({ toString: { x: 1 } }, {});
    expect(Object.entries(plain)).toEqual([["toString", { x: 1 }]]);
    expect(Object.prototype.toString).not.toHaveProperty("x");
  });

  test("through a class or an inherited object that the existing object holds", () => {
    const defaults = { theme: {} };
    const existing = Object.assign(Object.create(defaults), { type: Box });
    classToPlainFromExist({ theme: { x: 1 }, type: { prototype: { x: 1 } } }, existing);
    expect(existing.theme).toEqual({ x: 1 });
    expect(defaults).toEqual({ theme: {} });
    expect("x" in new Box()).toBe(false);
  });

  test("through an item of a set, which is its own key in the existing value", () => {
    const item = Object.assign(Object.create({ toString: () => "__proto__" }), { x: 1 });
    const existing = new Box();
    classToPlainFromExist(new Set([item]), existing);
    expect("x" in existing).toBe(false);
  });

  test("through a name or a map's key that is written as __proto__", () => {
    class Renamed {
      @Expose({ name: "__proto__" }) parent = { x: 1 };
    }
    expect("x" in instanceToPlain(new Renamed())).toBe(false);
    expect("x" in instanceToPlain(new Map([[["__proto__"], { x: 1 }]]))).toBe(false);
  });
});

test("data under the key constructor does not hide an instance's class", () => {
  class Account {
    @Exclude() password = "secret";
  }
  class Card {
    @Prop("pin", String, { writeOnly: true }) pin = "1234";
  }
  class Wallet {
    @Type(() => Box) card = Object.assign(new Card(), { constructor: "x" });
  }
  for (const constructor of ["x", null]) {
    const instances = [new Account(), new Card()].map((each) =>
      Object.assign(each, { constructor }),
    );
    expect(instanceToPlain(instances)).toEqual([{}, {}]);
  }
  expect(instanceToPlain(new Wallet())).toEqual({ card: {} });
});

test("512 levels are mapped, and one more is a MappingError", () => {
  expect(instanceToPlain(nested(512))).toEqual(nested(512));
  expect(issuesOf(() => plainToInstance(Box, nested(513)))).toMatchObject([
    { code: "limit", path: Array(512).fill("a") },
  ]);
  expect(() => instanceToPlain(nested(513), { enableCircularCheck: true })).toThrow(/deep$/);
});

test("a cycle is a MappingError that names the option for it", () => {
  const list: unknown[] = [];
  list.push(list);
  expect(() => instanceToPlain(list)).toThrow(/enableCircularCheck/);
});

test("an error inside a promise rejects its result", async () => {
  class Faulty {
    @Transform(() => JSON.parse("{")) value = 0;
  }
  await expect(instanceToPlain(Promise.resolve(new Faulty()))).rejects.toThrow(SyntaxError);
});

test("a getter is read once", () => {
  class Counter {
    #reads = 0;
    @Expose() get reads() {
      return ++this.#reads;
    }
  }
  const counter = new Counter();
  expect(instanceToPlain([counter, counter])).toEqual([{ reads: 1 }, { reads: 2 }]);
});
