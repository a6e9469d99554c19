// Text from the input stays text, under every way of compiling the module.
import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "prettier";
import { evaluate, load, object, openApi, ref, roundTrip, write } from "./support/generate.js";
import { LEGACY, ts, typeErrors } from "./support/typecheck.js";

const TEXTS = [
  ...["constructor", "__proto__", "prototype", "toString", "toJSON", "valueOf", "then"],
  ...["class", "default", "static", "get", "accessor", "override", "await", "undefined"],
  ...["Object", "String", "Date", "Error", "Symbol", "Record", "Map", "t", "Prop", "Type", "Ref"],
  ...[
    "",
    " ",
    "1",
    "2fa",
    "+1",
    "-1",
    "$ref",
    "@type",
    "type",
    "_id",
    "id",
    "ID",
    "#",
    "💩",
    "名前",
  ],
  ...["user_id", "userId", "UserId", "a\\", "'", '"', "`${0}`", "$&", "a\nb", "a\u2028b", "\ud800"],
  ...["*/ throw 1; /*", "\n@ts-expect-error", "@internal", "\u202e", "x".repeat(120)],
];
const entries = (valueOf) => Object.fromEntries(TEXTS.map((text) => [text, valueOf(text)]));
const pointer = (name) => ref(name.replaceAll("~", "~0").replaceAll("/", "~1"));

const described = (text) => ({ type: "string", description: text, default: text, format: text });
const variant = (text) =>
  object({ kind: { const: text }, self: ref("Everything") }, { title: text, required: ["kind"] });
const document = openApi({
  ...entries((text) =>
    object(
      { at: { type: "string", format: "date-time" }, all: ref("Everything") },
      { description: text, required: [] },
    ),
  ),
  Everything: object(entries(described)),
  Uses: object(entries(pointer)),
  Choice: { oneOf: TEXTS.map(variant) },
  Listed: { enum: TEXTS },
  Pattern: { type: "string", pattern: "^/\n\u2028[/]$" },
});

const { code } = await write([document], { isStrict: true });
const sample = entries((text) => ({ [text]: text }));
const sampled = (await write([sample], { from: "samples" })).code;

const transpile = (options) => (source) => {
  const compilerOptions = { target: "es2022", module: "commonjs", ...options };
  return evaluate(ts.transpileModule(source, { compilerOptions }).outputText);
};

for (const [toolchain, run] of Object.entries({
  "esbuild, standard": (source) => load(source),
  "esbuild, legacy": (source) => load(source, { experimentalDecorators: true }),
  "tsc, standard": transpile({}),
  "tsc, legacy with metadata": transpile(LEGACY),
  "tsc, legacy with assigned fields": transpile({ ...LEGACY, useDefineForClassFields: false }),
})) {
  test(`hostile keys, names and descriptions run under ${toolchain}`, () => {
    const types = run(code);
    const everything = roundTrip(
      types.Everything,
      entries((text) => text),
    );
    assert.equal(everything.constructor, types.Everything);
    assert.equal(String(everything), "[object Object]");
    const uses = roundTrip(
      types.Uses,
      entries(() => ({ at: "2024-03-09T12:30:00Z" })),
    );
    assert.ok(uses.error instanceof types.Error);
    for (const text of TEXTS) {
      roundTrip(types.Choice, { kind: text });
      roundTrip(types.Listed, text);
    }
    roundTrip(types.Pattern, "/\n\u2028/");
    roundTrip(run(sampled).Root, sample);
  });
}

test("they pass tsc with either kind of decorator", () => {
  assert.deepEqual(typeErrors({ code, sampled }), []);
  assert.deepEqual(typeErrors({ code, sampled }, LEGACY), []);
});

test("Prettier has nothing to change", async () => {
  assert.ok(await check(code, { parser: "typescript", printWidth: 100 }));
});

test("members are camelCase, and a key that is spelt so keeps its name", async () => {
  const members = {
    user_id: "userId2",
    userId: "userId",
    HTML_URL: "htmlUrl",
    ETag: "eTag",
    "content-type": "contentType",
    "+1": "plus1",
    _links: "links",
    "@id": "atId",
    id: "id",
    constructor: "constructorValue",
  };
  const { Root } = load((await write([members])).code);
  for (const [member, value] of Object.entries(roundTrip(Root, members)))
    assert.equal(member, value);
});
