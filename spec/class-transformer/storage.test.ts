import {
  defaultMetadataStorage as storage,
  Exclude,
  Expose,
  instanceToPlain,
  plainToInstance,
  Transform,
  Type,
} from "classlike/class-transformer";

/** A class that has been mapped often enough to have a plan, and code for it. */
function usedClass() {
  class Parent {}
  class Move extends Parent {
    @Expose() @Transform(({ value }) => value) power = 40;
  }
  const write = () => instanceToPlain(new Move());
  for (let call = 0; call < 3; call++) expect(write()).toEqual({ power: 40 });
  const entry = { target: Move, propertyName: "power", options: {} };
  return { Parent, Move, write, entry };
}

describe("a cached plan notices", () => {
  test("a late decorator on an ancestor", () => {
    const { Parent, write } = usedClass();
    Exclude()(Parent.prototype, "power");
    expect(write()).toEqual({});
  });

  test("a map that is put into a table, and each later write to that map", () => {
    const { Move, write, entry } = usedClass();
    const row = new Map([["power", entry]]);
    storage._excludeMetadatas.set(Move, row);
    expect(write()).toEqual({});
    row.delete("power");
    expect(write()).toEqual({ power: 40 });
    row.set("power", entry);
    expect(write()).toEqual({});
    row.clear();
    expect(write()).toEqual({ power: 40 });
  });

  test("a transform that is pushed onto a member's list", () => {
    const { Move, write, entry } = usedClass();
    const transforms = storage._transformMetadatas.get(Move)?.get("power");
    transforms?.push({ ...entry, transformFn: () => 1 });
    expect(write()).toEqual({ power: 1 });
  });

  test("a change to a nested class", () => {
    const { Move } = usedClass();
    class Slot {
      @Type(() => Move) move = new Move();
    }
    instanceToPlain(new Slot());
    Exclude()(Move.prototype, "power");
    expect(instanceToPlain(new Slot())).toEqual({ move: {} });
  });

  test("clear(), which leaves the transforms", () => {
    const { Move, write } = usedClass();
    Expose({ name: "strength" })(Move.prototype, "power");
    Transform(() => 1)(Move.prototype, "power");
    expect(write()).toEqual({ strength: 1 });
    storage.clear();
    expect(write()).toEqual({ power: 1 });
  });

  test("a change to an options object between calls", () => {
    class Move {
      @Expose({ groups: ["admin"] }) power = 40;
    }
    const options = { groups: ["user"] };
    expect(instanceToPlain(new Move(), options)).toEqual({});
    options.groups.push("admin");
    expect(instanceToPlain(new Move(), options)).toEqual({ power: 40 });
    expect(instanceToPlain(new Move(), { groups: ["user"] })).toEqual({});
  });
});

test("a row that two classes share, as with a mapped type, is watched for both", () => {
  const [first, second] = [usedClass(), usedClass()];
  const row = new Map();
  for (const { Move } of [first, second]) storage._excludeMetadatas.set(Move, row);
  row.set("power", first.entry);
  expect([first.write(), second.write()]).toEqual([{}, {}]);
  expect(storage.findExcludeMetadata(second.Move, "power")).toBe(first.entry);
});

test("results stay right past the bounds of the caches", () => {
  class Move {
    @Expose({ since: 200 }) power = 40;
  }
  for (let version = 0; version < 400; version++)
    expect("power" in instanceToPlain(new Move(), { version })).toBe(version >= 200);
  const wide = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`k${index}`, 0]));
  expect(Object.keys(plainToInstance(Move, wide))).toEqual(["power", ...Object.keys(wide)]);
});

/** A module as another copy of the library has it. */
function loadAfresh<T>(name: string): T {
  let loaded: T | undefined;
  jest.isolateModules(() => void (loaded = jest.requireActual<T>(name)));
  return loaded as T;
}

test("two copies of the library share the storage", () => {
  const other = loadAfresh<typeof import("classlike/class-transformer")>(
    "classlike/class-transformer",
  );
  expect(other.Exclude).not.toBe(Exclude);
  const { Move, write } = usedClass();
  other.Exclude()(Move.prototype, "power");
  expect(write()).toEqual({});
});
