import type { Stack } from "../harness/stack.js";

/** The handler, a part of what is said of it, and a part of the line to write. */
const FINDINGS = [
  ["array", "@Body() that is an array", "@JsonBody([X])"],
  ["shape", "an interface", "@JsonBody(X)"],
  ["union", "a union", "{ optional: true }"],
  ["bare", "of class Bare, with no @Prop", "Put @Prop on the fields of Bare"],
  ["partial", "drops the @Prop of Account", 'import { PartialType } from "classlike/nestjs"'],
  ["items", "drops the @Prop of Account", 'import { PartialType } from "classlike/nestjs"'],
  ["deeper", "drops the @Prop of Ruled", 'import { PartialType } from "classlike/nestjs"'],
  ["omitted", "returns PublicDto", 'import { OmitType } from "classlike/nestjs"'],
  ["number", '@Query("limit") of type Number', '@JsonQuery("limit", t.number()), with { optional'],
  ["headers", "@Headers() of type Paging", "@JsonHeaders(Paging)"],
  ["nested", "Account in Parent.accounts", "Put @Prop on all the fields of Parent"],
  ["filter", "drops Filter.owner", "@Prop() on owner"],
  ["filter", "Filter.sort, which has @ApiProperty", "@Prop() on sort"],
  ["transformed", "@Exclude on Transformed.password", "writeOnly: true"],
  ["transformed", "@Transform on Transformed.name", "t.custom"],
  ["transformed", "@Expose on Transformed.member", '@Prop("wire")'],
  ["implicit", "@Payload() that is an array", "@JsonBody([X])"],
  ["mistaken", "a mistake, at Vague.list", '@Prop("list", [String])'],
  ["view", "the rules of Ruled", "PartialType"],
  ["extended", "takes Extended, from Nest's PartialType", "import { PartialType }"],
  ["extendedResult", "returns Extended, from Nest's PartialType", "import { PartialType }"],
  ["oursOfTheirs", "takes OursOfTheirs, from Nest's OmitType", "import { OmitType }"],
  ["tagged", "takes Account in Tagged.either", "Put @Prop on all the fields of Tagged"],
  ["serialized", "returns Account in Parent.accounts", "Put @Prop on all the fields of Parent"],
  ["key", '@Body("ids") that is an array', '@JsonBody("ids", [X])'],
  ["rawKey", "any or unknown", '@Body("extra", UncheckedPipe)'],
  ["patch", "the rules of Ruled", "check"],
];

/** Each entry of a warning is a line, and its fix an indented one. */
const entriesOf = (warning = "") => warning.split(/\n(?! )/);

export function audit(stack: Stack): void {
  const warningsOf = (name: string) => stack.warningsOf("audit", name);

  describe("of an unsound application", () => {
    let warnings: string[];
    beforeAll(async () => (warnings = await warningsOf("unsound")));

    test("is one warning, in which a fault that handlers share stands once", () => {
      expect(warnings.map((warning) => entriesOf(warning).length)).toEqual([FINDINGS.length - 2]);
    });

    test.each(FINDINGS)("names %s: %s", (method, problem, fix) => {
      const entries = entriesOf(warnings[0]).map((entry) => entry.replace("class-validator ", ""));
      const entry = entries.find((it) => it.includes(`Unsound.${method}`) && it.includes(problem));
      expect(entry).toContain(fix);
    });

    test("does not keep it from making its OpenAPI document", async () => {
      expect(await warningsOf("documented")).toEqual([expect.stringContaining("Vague.list")]);
    });

    test("is an error under strict", async () => {
      await expect(stack.start("audit", "strict")).rejects.toThrow(
        /^DefinitionError: 25 mistakes[^]*- Unsound\.array: It has a @Body\(\) that is an array/,
      );
    });
  });

  test.each(["sound", "restatedOptions", "inheritingHybrid"])(
    "finds nothing in %s",
    async (name) => {
      expect(await warningsOf(name)).toEqual([]);
    },
  );

  test.each([
    [
      "withoutPipe",
      [/^NeedsPipe\.legacy .* no ValidationPipe/, /^NeedsPipe\.ruled .* no pipe runs/],
    ],
    [
      "ignoredOptions",
      [
        /^Each of Plain\.a, Plain\.b ignores the forbidNonWhitelisted .*\n.*unknownKeys: "reject"/,
        /errorHttpStatusCode .*\n.*exceptionFactory/,
        /disableErrorMessages .*\n.*exceptionFactory/,
      ],
    ],
    ["ignoredFactory", [/ignores the exceptionFactory of a ValidationPipe/]],
    [
      "serializerDefaults",
      [
        /^Plain\.a ignores the default groups .*\n.*@SerializeOptions/,
        // No handler names this class, but the serializer may meet it.
        /^The application ignores .* @Exclude on Transformed\.password/,
        /^The application ignores .* @Expose on Transformed\.member/,
        /^The application ignores .* @Transform on Transformed\.name/,
      ],
    ],
    [
      "ownInterceptor",
      ["@Exclude", "@Expose", "@Transform"].map((it) =>
        RegExp(`^The application ignores .* ${it}`),
      ),
    ],
    ["hybrid", [/^Messages\.a is in a hybrid .*\n.*inheritAppConfig: true/]],
    ...(stack.isAtLeast("12")
      ? [["withSchema", [/^Schemas\.a .* a schema and no pipe.*\n.*StandardSchemaValidationPipe/]]]
      : []),
  ] as [string, RegExp[]][])("names what is wrong in %s", async (name, patterns) => {
    expect((await warningsOf(name)).map(entriesOf)).toEqual([
      patterns.map((pattern) => expect.stringMatching(pattern)),
    ]);
  });
}
