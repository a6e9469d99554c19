import { Prop, t } from "classlike";
import { engines, issuesOf } from "../support/engines.js";
import { placesOf } from "./places.js";

class Alerts {
  @Prop() mail!: boolean;
}
class Line {
  @Prop() item!: string;
  @Prop(t.int()) count = 1;
}
class Order {
  @Prop(t.string({ minLength: 1 })) name!: string;
  @Prop({ optional: true }) note?: string;
  @Prop(t.string({ minLength: 5 }), { optional: true }) coupon?: string;
  @Prop(t.int(), { optional: true }) age?: number;
  @Prop(t.enum(["s", "m"])) size = "m";
  @Prop(t.date({ format: "date" }), { optional: true }) day?: Date;
  @Prop() gift!: boolean;
  @Prop() alerts!: Alerts;
  @Prop([Number]) ids: number[] = [];
  @Prop([Line]) lines: Line[] = [];
  @Prop(t.map(Number, Number), { optional: true }) stock?: Map<number, number>;
}

describe.each(engines)('coerce: "form" on the $name', ({ mapper, mapperWith }) => {
  const forms = mapperWith({ coerce: "form" });
  const read = (query: string) => forms.fromJSON(Order, new URLSearchParams(`name=a&${query}`));
  const anything = (query: string) => forms.fromJSON(t.json(), new URLSearchParams(query));

  test("a blank is absent unless it is a string that may be blank", () => {
    const blank = read("note=&coupon=&age=&size=&day=&ids=");
    expect(blank).toEqual({ ...read(""), note: "", size: "m", ids: [] });
    expect(placesOf(forms.tryFromJSON(Order, { name: "" }))).toEqual(["name invalid_length"]);
    expect(placesOf(forms.tryFromJSON(t.pick(Order, ["gift"]), { gift: "maybe" }))).toEqual([
      "gift invalid_type",
    ]);
    class Age {
      @Prop() age!: number;
    }
    for (const age of ["", NaN])
      expect(placesOf(forms.tryFromJSON(Age, { age }))).toEqual(["age missing_key"]);
  });

  test("a blank choice is no new value of an enum that may grow", () => {
    class Filter {
      @Prop(t.enum(["s"], { open: true }), { optional: true }) size?: string;
      @Prop([t.enum(["s", "other"], { fallback: "other" })]) sizes: string[] = [];
    }
    expect(forms.fromJSON(Filter, new URLSearchParams("size=&sizes="))).toEqual(new Filter());
  });

  test("a number may be spelt as a number input sends it", () => {
    const texts = ["05", ".5", "-.5", "-00.25", "00", "007e2", "10"];
    expect(forms.fromJSON([Number], texts)).toEqual([5, 0.5, -0.5, -0.25, 0, 700, 10]);
    expect(forms.fromJSON([String], texts)).toEqual(texts);
    expect(forms.fromJSON(t.enum(["05"]), "05")).toBe("05");
    for (const text of ["5.", "+5", "0x5", "1,5", "-"])
      expect(forms.tryFromJSON(Number, text).ok).toBe(false);
    expect(mapper.tryFromJSON(Number, "05", { coerce: true }).ok).toBe(false);
  });

  test("a checkbox is on, or not sent", () => {
    expect(read("gift=on&alerts[mail]=on")).toMatchObject({ gift: true, alerts: { mail: true } });
    expect(read("")).toMatchObject({ gift: false, alerts: { mail: false } });
    expect(forms.fromJSON(t.literal(true), "on")).toBe(true);
    expect(forms.fromJSON(t.quoted(Boolean), "on")).toBe(true);
    expect(forms.fromJSON(t.partial(Alerts), {})).toStrictEqual({});
    expect(mapper.tryFromJSON(Boolean, "on", { coerce: true }).ok).toBe(false);
  });

  test("takes a Date as it is, and an invalid one as blank", () => {
    const day = new Date(2024, 2, 9, 1);
    expect(forms.fromJSON(Order, { name: "a", day }).day).toEqual(day);
    expect(forms.fromJSON(Order, { name: "a", day: new Date(NaN) }).day).toBeUndefined();
    expect(mapper.tryFromJSON(Date, day, { coerce: true }).ok).toBe(false);
  });

  test.each(["ids=1&ids=2", "ids[]=1&ids[]=2", "ids[10]=2&ids[9]=1", "ids=1&ids=&ids=2"])(
    "reads the list %s",
    (it) => {
      expect(read(it).ids).toEqual([1, 2]);
    },
  );

  test.each([
    "lines[0][item]=a&lines[0][count]=2&lines[1][item]=b&lines[1][count]=",
    "lines[][item]=a&lines[][count]=2&lines[][item]=b",
  ])("reads the objects of %s", (query) => {
    expect(read(query).lines).toEqual([
      { item: "a", count: 2 },
      { item: "b", count: 1 },
    ]);
  });

  test("numbers in brackets are keys where the type is a map", () => {
    expect(read("stock[17]=3&stock[4]=").stock).toEqual(new Map([[17, 3]]));
  });

  test("a huge index allocates nothing", () => {
    expect(anything("a[999999999]=x&a[99999999999999999999999]=y")).toEqual({ a: ["x", "y"] });
  });

  test("no name reaches a prototype", () => {
    const json = anything("__proto__[x]=1&constructor[prototype][x]=1&a[__proto__][x]=1");
    expect(JSON.stringify(json)).toBe(
      '{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"1"}},"a":{"__proto__":{"x":"1"}}}',
    );
    expect("x" in {}).toBe(false);
  });

  test("a name that is not well formed is one key", () => {
    expect(anything("a[=1&[b]=2&c[d]e]=3")).toEqual({ "a[": "1", "[b]": "2", "c[d]e]": "3" });
  });

  test("refuses a name that is both a value and an object, and one nested too deeply", () => {
    for (const query of ["a=1&a[b]=2", "a[b]=2&a=1", "a[]=1&a[b]=2"])
      expect(placesOf(() => anything(query))).toEqual(["a duplicate"]);
    expect(issuesOf(() => anything(`a${"[b]".repeat(100_000)}=1`))).toMatchObject([
      { code: "limit" },
    ]);
  });

  test("takes FormData, per call and as a Standard Schema", () => {
    const data = new FormData();
    data.append("name", "Ash");
    data.append("age", "10");
    data.append("note", new File([], ""));
    const expected = { name: "Ash", age: 10, note: undefined };
    expect(mapper.fromJSON(Order, data, { coerce: "form" })).toMatchObject(expected);
    const { validate } = mapper.schema(Order, { coerce: "form" })["~standard"];
    expect(validate(data)).toMatchObject({ value: expected });
    expect(issuesOf(mapper.tryFromJSON(Order, data))[0]?.message).toMatch(/coerce: "form"$/);
  });

  test("a patch changes only what the form names", () => {
    const order = read("gift=on&age=5&ids=1");
    forms.patch(order, new URLSearchParams("age=&name=b"));
    expect(order).toMatchObject({ name: "b", age: 5, gift: true, ids: [1] });
  });

  test("text is read by the same rules", () => {
    expect(forms.parse(Order, '{"name":"a","age":"","gift":"on"}')).toEqual(read("gift=on"));
  });
});
