import { JsonMapper, ObjectLike, Prop, t } from "classlike";
import { mistakesOf } from "../support/engines.js";

@ObjectLike({ variants: () => t.tagged({ cat: Cat }, { tag: "kind" }) })
class Pet {
  @Prop(String) name!: string;
}

class Cat extends Pet {
  @Prop(t.map(String, Date)) meals!: Map<string, Date>;
}

class Home {
  @Prop([Pet]) pets!: Pet[];
  @Prop(() => Home, { optional: true }) neighbour?: Home;
}

const text = '{"pets":[{"kind":"cat","name":"Tom","meals":{}}],"neighbour":{"pets":[]}}';

function functionsBuiltBy(action: () => void): number {
  const original = Function;
  let count = 0;
  globalThis.Function = new Proxy(original, {
    construct: (target, args) => (count++, Reflect.construct(target, args)),
  });
  try {
    action();
    return count;
  } finally {
    globalThis.Function = original;
  }
}

test("no call generates code once its type is prepared", () => {
  const mapper = new JsonMapper();
  expect(functionsBuiltBy(() => mapper.prepare(Home))).toBeGreaterThan(0);
  const calls = () => {
    const home = mapper.parse(Home, text);
    expect(mapper.fromJSON(Home, mapper.toJSON(home))).toEqual(home);
    expect(mapper.stringify(home, Home)).toBe(text);
    expect(mapper.stringify({ homes: [home] })).toBe(`{"homes":[${text}]}`);
    expect(mapper.stringify(home.pets[0])).toBe('{"kind":"cat","name":"Tom","meals":{}}');
  };
  expect(functionsBuiltBy(calls)).toBe(0);
});

test("with compile: false it generates nothing", () => {
  expect(functionsBuiltBy(() => new JsonMapper({ compile: false }).prepare(Home))).toBe(0);
});

test("it finds the mistakes of all types, and of both directions, at once", () => {
  class Unreadable {
    @Prop(String) id: string;
    constructor(id: string) {
      this.id = id;
    }
  }
  class Unwritable {
    @Prop(t.int({ min: 2, max: 1 }), { readOnly: true }) size!: number;
  }
  const mistakes = mistakesOf(() => new JsonMapper().prepare(Home, Unreadable, Unwritable));
  expect(mistakes.map(({ where }) => where)).toEqual(["Unreadable", "Unwritable.size"]);
});
