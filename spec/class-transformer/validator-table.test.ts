// Runs both sides of the table "From class-validator" in docs/migration.md.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import * as validator from "class-validator";
import { JsonMapper, Prop, t } from "classlike";
import { plainToInstance, Type } from "classlike/class-transformer";

type Samples = [bothTake: unknown[], bothRefuse: unknown[], theyDiffer?: unknown[]];

const INSTANT = "2024-03-09T12:30:00Z";
const UUID = "98d80576-482e-427f-8434-7f86890ab222";

const SAMPLES: Record<string, Samples> = {
  IsOptional: [[undefined, null, "a"], []],
  IsDefined: [[""], [undefined, null]],
  Allow: [[undefined, null, { a: [1] }], []],
  IsString: [[""], [1, undefined]],
  IsNotEmpty: [[" "], ["", null]],
  MinLength: [["ab"], ["a", "😀"]],
  MaxLength: [["😀😀😀"], ["abcd"]],
  Length: [
    ["ab", "abc"],
    ["a", "abcd"],
  ],
  Matches: [["ab"], ["aB"]],
  IsEmail: [["ash@example.com"], ["ash@localhost", "ash"], ["josé@example.com"]],
  IsUUID: [[UUID], [UUID.slice(1)], [UUID.replace("-427f", "-f27f")]],
  IsUrl: [["https://example.com/a"], ["javascript:alert(1)", "/a"], ["example.com"]],
  IsIP: [["192.0.2.1"], ["192.0.2.256", "::1"]],
  IsMongoId: [["65ec5648a1b2c3d4e5f60718"], ["65ec"]],
  IsBoolean: [[false], ["false"]],
  IsNumber: [[1.5], ["1"]],
  IsInt: [[1], [1.5], [2 ** 53]],
  Min: [[1], [0.5]],
  Max: [[9], [9.5]],
  IsPositive: [[0.1], [0]],
  IsNumberString: [["-1.50"], [1, "1px"], ["+1", "007"]],
  IsEnum: [["admin"], ["Admin"]],
  IsIn: [["asc"], ["up"]],
  Equals: [["v2"], ["v1"]],
  IsDate: [[INSTANT], ["never"], ["2024-03-09"]],
  IsDateString: [[INSTANT], ["never"], ["2024-03-09"]],
  IsArray: [
    [[], ["a"]],
    ["a", [1]],
  ],
  ArrayNotEmpty: [[["a"]], [[]]],
  ArrayMinSize: [[["a", "b"]], [["a"]]],
  ArrayMaxSize: [[["a", "b"]], [["a", "b", "c"]]],
  ArrayUnique: [[["a", "b"]], [["a", "a"]]],
  IsObject: [[{ a: 1 }], [[], "a"]],
  ValidateNested: [[{ town: "Pallet" }], [{ town: 1 }, "a"], [undefined, [{ town: "Pallet" }]]],
};

const manual = readFileSync(join(__dirname, "../../docs/migration.md"), "utf8");
const section = manual.slice(manual.indexOf("## From class-validator"));
const rows = Array.from(section.matchAll(/^\| `(@(\w+)[^`]*)`[^|]*\| `(@Prop[^`]*)`/gm), (row) => ({
  name: row[2],
  theirs: row[1],
  ours: row[3],
}));

/** A class whose member has the decorators that `source` spells. */
function classWith(source: string, member: string, names: object = {}) {
  const scope = { ...validator, Prop, Role: { Admin: "admin" }, t, Type, ...names };
  const code = `return [${source.slice(1).replaceAll(") @", "), ")}];`;
  const context = { String, Number, Boolean, Date, ...scope };
  const decorators = compileFunction(code, [], { contextExtensions: [context] })();
  class Decorated {}
  for (const decorator of decorators) decorator(Decorated.prototype, member);
  return Decorated;
}

test("every row that spells a decorator has samples", () => {
  expect(rows.map(({ name }) => name)).toEqual(Object.keys(SAMPLES));
});

test.each(rows)("$theirs is $ours", ({ name, theirs, ours }) => {
  const Old = classWith(theirs, "value", { Address: classWith("@IsString()", "town") });
  const New = classWith(ours, "value", { Address: classWith("@Prop(String)", "town") });
  const verdicts = (value: unknown) => [
    validator.validateSync(plainToInstance(Old, { value })).length === 0,
    new JsonMapper().tryFromJSON(New, { value }).ok,
  ];
  const [bothTake, bothRefuse, theyDiffer = []] = SAMPLES[name];
  expect(bothTake.map(verdicts)).toEqual(bothTake.map(() => [true, true]));
  expect(bothRefuse.map(verdicts)).toEqual(bothRefuse.map(() => [false, false]));
  for (const value of theyDiffer) expect(verdicts(value).sort()).toEqual([false, true]);
});
