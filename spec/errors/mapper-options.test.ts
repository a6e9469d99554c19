import { JsonMapper } from "classlike";

test.each([
  [{ omitnull: true }, 'JsonMapper has no option "omitnull". Write "omitNull".'],
  [
    { strict: true },
    'JsonMapper has no option "strict". Its options are naming, unknownKeys, omitNull, nullAsAbsent, coerce, side, limits, compile, inject, message.',
  ],
  [{ compile: "no" }, 'The option compile of JsonMapper is "no". Give true or false.'],
  [
    { unknownKeys: "strip" },
    'The option unknownKeys of JsonMapper is "strip". Give one of "ignore", "reject", "keep".',
  ],
  [
    { naming: "toString" },
    'The option naming of JsonMapper is "toString". Give "snake_case", "kebab-case", "PascalCase" or a function.',
  ],
  [{ limits: 5 }, "The option limits of JsonMapper is 5. Give an object."],
  [{ limits: { maxDept: 5 } }, 'limits has no option "maxDept". Write "maxDepth".'],
  [
    { limits: { maxDepth: Infinity } },
    "The option maxDepth of limits is Infinity. Give a positive whole number.",
  ],
  [
    { limits: { maxIssues: 0 } },
    "The option maxIssues of limits is 0. Give a positive whole number, or Infinity.",
  ],
])("a mapper refuses %p", (options, message) => {
  expect(() => new JsonMapper(options as never)).toThrow(new TypeError(message));
});

test("an undefined option is as good as none", () => {
  const mapper = new JsonMapper({ naming: undefined, limits: { maxDepth: undefined } });
  expect(mapper.fromJSON([Number], [1])).toEqual([1]);
});

test("a bad option of a call is refused in a well-formed sentence", () => {
  expect(() => new JsonMapper().stringify([1], undefined, { indent: "--" })).toThrow(
    new TypeError(
      'The option indent of the call is "--". Give a number of spaces, or a string of white space.',
    ),
  );
});
