// Each example runs on both libraries, so what it shows is what class-transformer does.
import "reflect-metadata";
import * as reference from "class-transformer";
import * as dropIn from "classlike/class-transformer";

test("the drop-in has every export and method of class-transformer", () => {
  const methods = (library: typeof reference) =>
    Object.getOwnPropertyNames(library.ClassTransformer.prototype).sort();
  const expected = [...Object.keys(reference), "defaultMetadataStorage"];
  expect(Object.keys(dropIn).sort()).toEqual(expected.sort());
  expect(methods(dropIn)).toEqual(methods(reference));
  expect(dropIn.TransformationType).toEqual(reference.TransformationType);
});

describe.each<[string, typeof reference]>([
  ["class-transformer", reference],
  ["the drop-in", dropIn],
])("%s", (_, library) => {
  const { Exclude, Expose, Transform, Type, instanceToPlain, plainToInstance } = library;

  class Move {
    power = 0;
  }

  class Pokemon {
    @Expose({ name: "nick_name" }) nickname = "Sparky";
    @Type(() => Move) moves: Move[] = [];
    @Exclude({ toPlainOnly: true }) pin = "1234";
    @Expose({ groups: ["admin"] }) owner = "Ash";
    @Expose({ since: 2, until: 3 }) isShiny = false;
  }

  test("builds nested instances, and keeps unknown keys", () => {
    const pokemon = plainToInstance(Pokemon, { nick_name: "Zap", moves: [{ power: 40 }], x: 1 });
    expect(pokemon).toMatchObject({ nickname: "Zap", x: 1 });
    expect(pokemon.moves[0]).toBeInstanceOf(Move);
  });

  test.each([
    [{}, "nick_name,moves,isShiny"],
    [{ groups: ["admin"] }, "nick_name,moves,owner,isShiny"],
    [{ version: 3 }, "nick_name,moves"],
    [{ strategy: "excludeAll" as const }, "nick_name,isShiny"],
    [{ excludePrefixes: ["is", "nick"] }, "moves"],
    [{ ignoreDecorators: true }, "nickname,moves,pin,owner,isShiny"],
  ])("with %j writes %s", (options, keys) => {
    expect(Object.keys(instanceToPlain(new Pokemon(), options)).join()).toBe(keys);
  });

  test("overwrites a default with undefined, unless told otherwise", () => {
    expect(plainToInstance(Pokemon, {}).nickname).toBeUndefined();
    expect(plainToInstance(Pokemon, {}, { exposeDefaultValues: true }).nickname).toBe("Sparky");
    expect(plainToInstance(Pokemon, {}, { exposeUnsetFields: false }).nickname).toBe("Sparky");
  });

  test("takes sets, maps and implicit conversions from the compiler's types", () => {
    class Box {
      @Type(() => Move) known!: Set<Move>;
      @Type(() => Date) seen!: Map<string, Date>;
      @Expose() isOpen!: boolean;
    }
    const plain = { known: [{}], seen: { ditto: 0 }, isOpen: "false" };
    expect({ ...plainToInstance(Box, plain, { enableImplicitConversion: true }) }).toStrictEqual({
      known: new Set([new Move()]),
      seen: new Map([["ditto", new Date(0)]]),
      isOpen: true,
    });
  });

  test("runs a parent's transforms first, and each class's from the top down", () => {
    const append = (text: string) => Transform(({ value }) => value + text);
    class Parent {
      @append("a") @append("b") text!: string;
    }
    class Child extends Parent {
      @append("c") override text = "";
    }
    expect(plainToInstance(Child, { text: "" }).text).toBe("abc");
  });

  test("moves a discriminator out of the input, and onto the instance", () => {
    const discriminator = { property: "kind", subTypes: [{ name: "move", value: Move }] };
    class Slot {
      @Type(() => Object, { discriminator }) held!: object;
    }
    const plain = { held: { kind: "move", power: 40 } };
    const slot = plainToInstance(Slot, plain);
    expect(plain).toEqual({ held: { power: 40 } });
    expect(instanceToPlain(slot)).toEqual({ held: { power: 40, kind: "move" } });
    expect(slot.held).toHaveProperty("kind");
  });

  test("maps a member whose name is a symbol, or would be code", () => {
    const [symbol, code] = [Symbol("id"), '"]; throw 1; //\u2028'];
    for (const member of [symbol, code]) {
      class Odd {}
      Expose()(Odd.prototype, member);
      const plains = [1, 2, 3].map((value) => ({ [member]: value }));
      expect(instanceToPlain(plainToInstance(Odd, plains))).toEqual(plains);
    }
  });

  test("leaves out the key constructor, in a map too", () => {
    const plain = { constructor: 1, power: 2 };
    expect(Object.keys(plainToInstance(Move, plain))).toEqual(["power"]);
    expect(instanceToPlain(new Map(Object.entries(plain)))).toStrictEqual({ power: 2 });
  });

  test("maps into what a proxy holds", () => {
    const move = new Move();
    const existing = new Proxy({}, { get: (_, key) => (key === "move" ? move : Object) });
    library.classToPlainFromExist({ move: { power: 5 } }, existing);
    expect(move.power).toBe(5);
  });

  test("makes no array of an object that only inherits from one", () => {
    const fake: unknown = Object.assign(Object.create([]), { 100_000_000: "x" });
    expect(Array.isArray(library.instanceToInstance(fake))).toBe(false);
  });

  test("leaves a primitive alone under a type that is no class", () => {
    for (const type of ["string", { Fire: "fire" }, [Move], () => Move]) {
      class Odd {
        @Type(() => type as never) value!: unknown;
      }
      expect(plainToInstance(Odd, { value: 5 }).value).toBe(5);
    }
  });

  test("maps what a decorated method returns or resolves to", async () => {
    class Service {
      power = 40;
      @library.TransformPlainToInstance(Move) read(bonus: number) {
        return { power: this.power + bonus };
      }
      @library.TransformInstanceToPlain({ version: 1 }) async write() {
        return new Pokemon();
      }
      @library.TransformInstanceToInstance() copy(move: Move) {
        return move;
      }
    }
    const [service, move] = [new Service(), new Move()];
    expect(service.read(2)).toStrictEqual(Object.assign(new Move(), { power: 42 }));
    expect(await service.write()).toStrictEqual({ nick_name: "Sparky", moves: [] });
    expect(service.copy(move)).toStrictEqual(move);
    expect(service.copy(move)).not.toBe(move);
  });

  test.each([
    ["functions", library],
    ["methods", new library.ClassTransformer() as unknown as typeof library],
  ])("has the older calls as %s", (_, calls) => {
    const [move, options] = [new Move(), { excludePrefixes: ["_"] }];
    expect(calls.serialize({ power: 0, _x: 1 }, options)).toBe('{"power":0}');
    expect(calls.deserialize(Move, '{"_x":1}', options)).toStrictEqual(move);
    expect(calls.deserializeArray(Move, '[{"_x":1}]', options)).toStrictEqual([move]);
    expect(calls.instanceToInstance({ _x: 1, move }, options)).toStrictEqual({ move });
    expect(calls.classToPlainFromExist(move, { x: 1 })).toStrictEqual({ x: 1, power: 0 });
    expect(calls.plainToClassFromExist(move, { power: 5 })).toBe(move);
    expect(calls.classToClassFromExist(move, new Move())).toStrictEqual(move);
  });
});
