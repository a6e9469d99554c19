import * as main from "classlike";
import * as lite from "classlike/lite";
import * as types from "classlike/lite/t";
import { errorOf, issuesOf } from "../support/engines.js";

const { JsonMapper, ObjectLike, Prop, t } = lite;
const mapper = new JsonMapper();

class Berry {
  @Prop("berry_name", String) name!: string;
  @Prop(t.int({ min: 1 })) size!: number;
}

const TEXT = '{"berry_name":"é","size":2}';
const cheri = Object.assign(new Berry(), { name: "é", size: 2 });
const codesOf = (result: main.Result<unknown>) => issuesOf(result).map(({ code }) => code);

test("all but its mapper is the main entry point's own", () => {
  expect(lite.JsonMapper).not.toBe(main.JsonMapper);
  expect({ ...lite, JsonMapper: main.JsonMapper }).toEqual({ ...main });
  expect({ ...types }).toEqual({ ...main.t });
});

test("maps values and text, both ways", () => {
  expect(mapper.fromJSON(Berry, JSON.parse(TEXT))).toStrictEqual(cheri);
  expect(mapper.toJSON([cheri])).toEqual([JSON.parse(TEXT)]);
  expect(mapper.stringify(cheri)).toBe(TEXT);
  expect(mapper.stringify([1], [Number], { indent: 1 })).toBe("[\n 1\n]");
  const bytes = new TextEncoder().encode(`\ufeff${TEXT}`);
  for (const text of [TEXT, `\ufeff${TEXT}`, bytes, bytes.buffer])
    expect(mapper.tryParse(Berry, text)).toStrictEqual({ ok: true, value: cheri });
});

test("gives a Standard Schema, with no JSON Schema", () => {
  const standard = mapper.schema(Berry)["~standard"];
  expect(Object.keys(standard)).toEqual(["version", "vendor", "validate"]);
  expect(standard.validate(JSON.parse(TEXT))).toStrictEqual({ value: cheri });
  expect(standard.validate({ size: 0 })).toEqual({
    issues: issuesOf(new main.JsonMapper().tryFromJSON(Berry, { size: 0 })),
  });
});

test("generates no code, and refuses to be told to", () => {
  const generate = jest.spyOn(globalThis, "Function");
  const fresh = new JsonMapper({ compile: false });
  for (let round = 0; round < 3; round++) fresh.stringify(fresh.parse(Berry, TEXT));
  expect(generate).not.toHaveBeenCalled();
  generate.mockRestore();
  expect(() => new JsonMapper({ compile: true as never })).toThrow("classlike/lite cannot compile");
});

describe("exact numbers", () => {
  @ObjectLike({ unknownKeys: "keep" })
  class Keeping {}

  test.each([
    ["a bigint", t.bigint({ as: "number" }), "9007199254740993"],
    ["decimals", [t.decimal()], "[1.50,-0,1E+400,2]"],
    ["kept keys", Keeping, '{"id":9007199254740993,"__proto__":{"fees":[1.0,"1.0"]}}'],
    ["a somethingLike", t.somethingLike(Number), "0.10000000000000000000001"],
    ["a number after escapes", t.tuple(String, t.decimal()), '["\\" 1.50 \\\\",1.50]'],
  ])("%s: parse keeps every digit", (_, type, text) => {
    const value: unknown = mapper.parse(type, text);
    expect(value).toEqual(new main.JsonMapper().parse(type, text));
    expect(mapper.stringify(value, type)).toBe(text);
  });

  test("other fields beside them get plain numbers, and the last of two keys counts", () => {
    class Film {
      @Prop(BigInt) id!: bigint;
      @Prop(Number) rating!: number;
    }
    const text = '{"id":1.0,"rating":"none","rating":4.0,"id":"7","ignored":1e3}';
    expect({ ...mapper.parse(Film, text) }).toEqual({ id: 7n, rating: 4 });
  });

  test("stringify writes them", () => {
    expect(mapper.stringify(["1.50"], [t.decimal()])).toBe("[1.50]");
  });
});

describe("bad text", () => {
  test("is one issue, of the main entry point's code", () => {
    const texts = ["", '{"size":', Uint8Array.of(0x22, 0xff, 0x22), {} as never, null as never];
    for (const text of texts)
      expect(codesOf(mapper.tryParse(Berry, text))).toEqual(
        codesOf(new main.JsonMapper().tryParse(Berry, text)),
      );
  });

  test.each([mapper, new main.JsonMapper()])("that is still in a response gets advice", (each) => {
    const response = new Response(TEXT) as never;
    const advice = "got an instance of Response; await its text(), and give that to mapper.parse";
    expect(errorOf(each.tryParse(Berry, response)).message).toContain(advice);
    expect(errorOf(each.tryFromJSON(Berry, response)).message).toContain(advice);
  });

  test("is not quoted where it may hold a write-only value", () => {
    class Login {
      @Prop(String, { writeOnly: true }) password!: string;
    }
    const [{ message }] = issuesOf(mapper.tryParse(Login, '{"password":hunter2}'));
    expect(message).toBe("the text is not JSON");
  });

  test("meets the limits, in ignored keys too", () => {
    const limited = new JsonMapper({ limits: { maxBytes: 40, maxDepth: 2 } });
    const withIgnored = (value: string) => `{"x":${value},${TEXT.slice(1)}`;
    expect(limited.parse(Berry, withIgnored("[]"))).toStrictEqual(cheri);
    expect(errorOf(limited.tryParse(Berry, withIgnored("[[]]"))).message).toContain("maxDepth");
    const long = withIgnored('"éééé"');
    for (const text of [long, Buffer.from(long)])
      expect(errorOf(limited.tryParse(Berry, text)).message).toContain("maxBytes");
  });
});

test("finds the main mapper's issues in a large document, whose sound parts only that one skips", () => {
  class Login {
    @Prop(String, { writeOnly: true }) password!: string;
    @Prop(t.union(Number, [Berry])) favourite!: number | Berry[];
  }
  @ObjectLike<Team>({ check: ({ logins }) => `too weak: ${logins[150].password}` })
  class Team {
    @Prop([Login]) logins!: Login[];
  }
  const team = () => ({
    logins: Array.from({ length: 200 }, (_, index) => ({
      password: `hunter-${index}-${index}`,
      favourite: [{ berry_name: "oran", size: 1 }],
    })),
  });
  const json = [team(), team()];
  json[0].logins[120].favourite[0].size = 0;

  const issues = issuesOf(mapper.tryFromJSON([Team], json));
  expect(issues.map(({ path, code }) => [path.join(), code])).toEqual([
    ["0,logins,120,favourite", "no_variant"],
    ["1", "custom"],
  ]);
  expect(JSON.stringify(issues)).not.toContain("hunter");
  expect(issues).toEqual(issuesOf(new main.JsonMapper().tryFromJSON([Team], json)));
});
