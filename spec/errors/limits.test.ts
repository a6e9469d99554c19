import { JsonNumber, Prop, t } from "classlike";
import { engines, errorOf, issue, issuesOf } from "../support/engines.js";

class Link {
  @Prop("next", t.nullable(() => Link)) next!: Link | null;
}

function chain(depth: number): unknown {
  let json = null;
  for (let level = 0; level < depth; level++) json = { next: json };
  return json;
}

describe.each(engines)("limits on the $name", ({ mapper, mapperWith }) => {
  test("512 levels pass", () => {
    expect(mapper.stringify(mapper.fromJSON(Link, chain(512)))).toBe(JSON.stringify(chain(512)));
  });

  test.each([513, 100_000])("%d levels are refused in a short message", (depth) => {
    const expected = [
      issue(
        Array(512).fill("next"),
        "limit",
        "is nested more than 512 levels deep (limits.maxDepth)",
      ),
    ];
    for (const type of [Link, t.json()]) {
      expect(issuesOf(mapper.tryFromJSON(type, chain(depth)))).toEqual(expected);
      expect(issuesOf(() => mapper.toJSON(chain(depth), type))).toEqual(expected);
    }
    expect(issuesOf(() => mapper.toJSON(chain(depth)))).toEqual(expected);
    expect(errorOf(mapper.tryFromJSON(Link, chain(depth))).message).toContain(
      "next…(496 more)….next",
    );
  });

  test.each([
    ["an array", [[Number]], [[]]],
    ["a set", [t.set(Number)], [[]]],
    ["a tuple", [t.tuple()], [[]]],
    ["a map", [t.map(String, Number)], [{}]],
    ["a record", [t.record(Number)], [{}]],
    ["an empty object", [t.emptyObject()], [{}]],
  ] as const)("%s counts as a level", (_, type, json) => {
    expect(mapperWith({ limits: { maxDepth: 3 } }).tryFromJSON([type], [json]).ok).toBe(true);
    expect(issuesOf(mapperWith({ limits: { maxDepth: 2 } }).tryFromJSON([type], [json]))).toEqual([
      issue([0, 0], "limit", "is nested more than 2 levels deep (limits.maxDepth)"),
    ]);
  });

  test("a maxDepth beyond the call stack still gives a MappingError", () => {
    expect(
      issuesOf(mapperWith({ limits: { maxDepth: 1e6 } }).tryFromJSON([t.json()], [chain(100_000)])),
    ).toEqual([
      issue([], "limit", "is nested deeper than the call stack allows (limits.maxDepth)"),
    ]);
  });

  test("100 issues are all listed, and one more ends the walk", () => {
    expect(issuesOf(mapper.tryFromJSON([Number], Array(100).fill("x")))).toHaveLength(100);
    expect(issuesOf(mapper.tryFromJSON([Number], Array(1e6).fill("x"))).slice(99)).toEqual([
      issue([99], "invalid_type", 'expected a number, got "x"'),
      issue([], "limit", "has more than 100 issues; the rest was not checked (limits.maxIssues)"),
    ]);
  });

  test("an exact number may have 4,300 digits, and its sign is not one", () => {
    expect(mapper.fromJSON(BigInt, `-${"9".repeat(4300)}`)).toBe(1n - 10n ** 4300n);
    const [digits, expected] = [
      "9".repeat(4301),
      [issue([], "limit", "has more than 4300 digits (limits.maxDigits)")],
    ];
    expect(issuesOf(mapper.tryFromJSON(BigInt, digits))).toEqual(expected);
    expect(issuesOf(mapper.tryFromJSON(BigInt, new JsonNumber("1e999999999")))).toEqual(expected);
    expect(issuesOf(mapper.tryFromJSON(t.decimal(), new JsonNumber(digits)))).toEqual(expected);
    expect(issuesOf(() => mapper.toJSON(10n ** 4300n))).toEqual(expected);
    expect(issuesOf(() => mapper.toJSON(digits, t.decimal()))).toEqual(expected);
  });

  test("a variant with many issues shows ten, and the next variant is still tried", () => {
    const words = Array.from({ length: 30 }, () => "a");
    expect(
      mapper.tryFromJSON(t.tuple(t.union([Number], [String]), Number), [words, "x"]),
    ).toMatchObject({
      error: { issues: [{ path: [1] }] },
    });
    const [failure] = issuesOf(mapper.tryFromJSON(t.union([Number], [Boolean]), words));
    expect(failure?.variants?.map(({ issues }) => issues.length)).toEqual([10, 10]);
  });

  test("once variants have given ten times maxIssues, each further one gives one issue", () => {
    const words = Array.from({ length: 30 }, () => "a");
    const terse = mapperWith({ limits: { maxIssues: 1 } });
    const [failure] = issuesOf(terse.tryFromJSON(t.union([Number], [Boolean]), words));
    expect(failure?.variants?.map(({ issues }) => issues.length)).toEqual([10, 1]);
  });
});
