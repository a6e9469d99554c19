import { JsonNumber, type JsonValue, Prop, t } from "classlike";
import { engines, issue } from "../support/engines.js";
import { inField } from "../support/in-field.js";

describe.each(engines)("t.json on the $name", ({ mapper }) => {
  const { read, write, readIssues, writeIssues } = inField(mapper);

  test.each([[null], [false], [0], [""], [[]], [{ a: [1, { b: null }] }]])("takes %j", (json) => {
    expect(read(t.json(), json)).toEqual(json);
    expect(write(t.json(), json)).toEqual(json);
  });

  test("shares nothing with its input", () => {
    const json = { list: [1] };
    expect((read(t.json(), json) as typeof json).list).not.toBe(json.list);
    expect((write(t.json(), json) as typeof json).list).not.toBe(json.list);
  });

  test("refuses all that JSON cannot express, each at its path", () => {
    const value = { a: [NaN, undefined], b: new Date(0), c: () => 1, d: 1n };
    const expected = [
      issue(["v", "a", 0], "out_of_range", "expected a finite number, got NaN"),
      issue(["v", "a", 1], "invalid_type", "expected a JSON value, got undefined"),
      issue(["v", "b"], "invalid_type", "expected a JSON value, got an instance of Date"),
      issue(["v", "c"], "invalid_type", "expected a JSON value, got a function"),
      issue(["v", "d"], "invalid_type", "expected a JSON value, got 1n"),
    ];
    expect(readIssues(t.json(), value)).toEqual(expected);
    expect(writeIssues(t.json(), value)).toEqual(expected);
  });
});

test.each(engines)("exact: true keeps what a float would change, on the $name", ({ mapper }) => {
  class Event {
    @Prop(t.json({ exact: true })) data!: JsonValue;
  }
  const text = '{"data":{"id":9007199254740993,"rate":1.5}}';
  const event = mapper.parse(Event, text);
  expect(event.data).toEqual({ id: new JsonNumber("9007199254740993"), rate: 1.5 });
  expect(mapper.stringify(event)).toBe(text);
});
