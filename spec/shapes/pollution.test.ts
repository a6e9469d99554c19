import { JsonMapper, Prop, t, type TypeLike } from "classlike";

/** Jest itself must not run meanwhile, so the results are compared afterwards. */
function whilePolluted<T>(key: string, value: unknown, action: () => T): T {
  Reflect.set(Object.prototype, key, value);
  try {
    return action();
  } finally {
    Reflect.deleteProperty(Object.prototype, key);
  }
}

function newModel() {
  class Badge {
    @Prop(Boolean, { optional: true }) declare admin?: boolean;
  }
  class User {
    @Prop(String) name!: string;
    @Prop(Boolean, { optional: true }) declare admin?: boolean;
    @Prop(Boolean, { optional: true, aliases: ["admin"], path: ["rights", "root"] })
    declare root?: boolean;
    @Prop([Badge]) badges!: Badge[];
  }
  class Required {
    @Prop(Boolean) declare admin: boolean;
  }
  const Tagged = t.tagged({ true: Badge }, { tag: "admin" });
  return { User, Required, Tagged };
}

const json = { name: "Ash", rights: {}, badges: [{}] };
const output = JSON.stringify({ name: "Ash", badges: [{}] });

function mapEveryWay(mapper: JsonMapper, { User, Required, Tagged }: ReturnType<typeof newModel>) {
  const users = [mapper.fromJSON(User, json), mapper.parse(User, JSON.stringify(json))];
  const [user] = users;
  const refuses = (action: () => unknown) => {
    try {
      return (action(), false);
    } catch (error) {
      return (error as Error).name === "MappingError";
    }
  };
  return {
    read: users.map((each) => JSON.stringify(each)),
    patched: JSON.stringify(mapper.patch(mapper.fromJSON(User, json), {})),
    written: [
      JSON.stringify(mapper.toJSON(user)),
      mapper.stringify(user),
      mapper.stringify({ ...user }, User),
    ],
    refused: [
      refuses(() => mapper.fromJSON(Required, {})),
      refuses(() => mapper.parse(Required, "{}")),
      refuses(() => mapper.toJSON(new Required())),
      refuses(() => mapper.stringify(new Required())),
      refuses(() => mapper.fromJSON([Tagged], [{}])),
    ],
    sent: mapper.stringify(mapper.fromJSON(Required, { admin: true })),
  };
}

const expected = {
  read: [output, output],
  patched: output,
  written: [output, output, output],
  refused: [true, true, true, true, true],
  sent: '{"admin":true}',
};

describe.each([true, false])("what Object.prototype has is ignored, with compile %p", (compile) => {
  test.each([true, "true"])("admin = %j, before first use", (value) => {
    const result = whilePolluted("admin", value, () =>
      mapEveryWay(new JsonMapper({ compile }), newModel()),
    );
    expect(result).toEqual(expected);
  });

  test.each([true, "true"])("admin = %j, after first use", (value) => {
    const [mapper, model] = [new JsonMapper({ compile }), newModel()];
    expect(mapEveryWay(mapper, model)).toEqual(expected);
    expect(whilePolluted("admin", value, () => mapEveryWay(mapper, model))).toEqual(expected);
  });

  test.each<[string, unknown]>([
    ["optional", true],
    ["readOnly", true],
    ["writeOnly", true],
    ["groups", ["admin"]],
    ["path", ["admin"]],
    ["key", "admin"],
    ["name", "admin"],
    ["type", "admin"],
    ["kind", "admin"],
    ["role", "admin"],
    ["tag", "admin"],
    ["tags", "admin"],
    ["owner", "admin"],
    ["access", "admin"],
    ["view", "admin"],
    ["unknownKeys", "keep"],
    ["naming", "PascalCase"],
    ["side", "client"],
    ["limits", true],
    ["content", "admin"],
    ["external", true],
  ])("%s = %j, which the library has a use for", (key, value) => {
    const result = whilePolluted(key, value, () =>
      mapEveryWay(new JsonMapper({ compile }), newModel()),
    );
    expect(result).toEqual(expected);
  });

  test.each<[string, unknown, TypeLike, unknown]>([
    ["open", true, t.enum(["user"]), "admin"],
    ["fallback", "user", t.enum(["user"]), "admin"],
    ["trim", true, t.string({ maxLength: 1 }), " a"],
    ["assumeZone", "UTC", t.date(), "2024-03-09T12:30"],
    ["coerce", true, t.literal(1), "1"],
  ])("%s = %j is no option, and lets no bad input pass", (key, value, type, input) => {
    const { ok } = whilePolluted(key, value, () =>
      new JsonMapper({ compile }).tryFromJSON(type, input, {}),
    );
    expect(ok).toBe(false);
  });
});
