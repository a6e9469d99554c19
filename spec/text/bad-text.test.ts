import { Prop, t, type TypeLike } from "classlike";
import { engines, errorOf, issuesOf } from "../support/engines.js";
import { classOf } from "./support/classes.js";

const Item = classOf({ id: Number });

class Login {
  @Prop() user!: string;
  @Prop("password", t.json(), { writeOnly: true }) password!: unknown;
}

class Signup {
  @Prop("login", Login, { groups: ["admin"] }) login!: Login;
}

/** The mark stands in front of the fault. */
const CAUSES: [marked: string, cause: string][] = [
  ["▶", "the text is empty"],
  [" \n▶", "the text is empty"],
  ['▶// note\n{"id":1}', "no comments"],
  ['{"id":1 ▶/* note */}', "no comments"],
  ['{\n  ▶# note\n  "id":1}', "no comments"],
  ['{"id":1,\r\n▶}', "no trailing comma"],
  ['{"id":1,\r"x":[1,\r ▶]}', "no trailing comma"],
  ["{▶'id':1}", "no single quotes"],
  ["{\"id\":▶'1'}", "no single quotes"],
  ["{▶“id”:1}", "no typographic quotes"],
  ...["NaN", "-NaN", "nan", "Infinity", "-Infinity", "+Infinity", "-inf"].map(
    (word): [string, string] => [`{"id":▶${word}}`, "no NaN or Infinity"],
  ),
  ['{"id":▶None}', "only words are"],
  ['{"id":▶undefined}', "only words are"],
  ["\n▶<!DOCTYPE html>\n<title>502 Bad Gateway</title>", "HTML"],
  ['▶```json\n{"id":1}\n```', "Markdown"],
  ['{"id":1}\n▶{"id":2}\n', "JSON Lines"],
  ['{"id":1}\r▶{"id":2}', "JSON Lines"],
  ['{"id":1}▶}', "more text after the end"],
  ['{"id":1}▶\0', "zero byte"],
  ['{▶\0"\0i\0d\0"\0', "UTF-16 read as UTF-8"],
  ['▶ï»¿{"id":1}', "read as Latin-1"],
  ['{"id":▶\ufeff1}', "byte-order mark"],
  ['{"id":▶\u00a01}', "no-break space"],
  ["{▶id:1}", "key in double quotes"],
  ['{"id" ▶1}', "expected a colon"],
  ['{"id":1 ▶"x":2}', "comma or }"],
  ['{"x":[1 ▶2]}', "comma or ]"],
  ['{"id":▶.5}', "expected a value"],
  ['{"id":▶nancy}', "expected a value"],
  ['{"id":0▶1}', "no leading zeros"],
  ['{"id":1.▶}', "expected a digit"],
  ['{"x":"a▶\nb"}', "must be escaped"],
  ['{"x":"C:▶\\users"}', "no such escape"],
  ['{"x":"▶\\u12"}', "no such escape"],
];

describe.each(engines)("bad text, on the $name", ({ mapper, mapperWith }) => {
  const messageOf = (type: TypeLike, text: string | Uint8Array) =>
    issuesOf(mapper.tryParse(type, text))[0].message;

  test.each(CAUSES)("%j: %s", (marked, cause) => {
    const lines = marked.split("▶")[0].split(/\r\n|\r|\n/);
    const [line, column] = [lines.length, lines[lines.length - 1].length + 1];
    const [{ message, ...rest }] = issuesOf(mapper.tryParse(Item, marked.replace("▶", "")));
    expect(rest).toEqual({ path: [], code: "syntax", line, column });
    expect(message).toContain(cause);
    expect(message).toContain(`(line ${line}, column ${column})`);
    expect(message.includes("▶")).toBe(!cause.includes("empty"));
  });

  test.each(["", "\n", "\r\n"])("a text cut anywhere and ended with %j is cut off", (ending) => {
    const text = '{"id": -1.5e+3, "x": [true, false, null, "a\\n\\u00e9é", {}]}';
    for (let length = 1; length < text.length; length++)
      expect(messageOf(Item, text.slice(0, length) + ending)).toContain("cut off");
  });

  test("the excerpt is one short line around the fault", () => {
    expect(messageOf(Item, '{\n  "id": 1,\n}\n')).toBe(
      'JSON allows no trailing comma (line 3, column 1): { "id": 1, ▶}',
    );
    expect(messageOf(Item, `[${"1,".repeat(99)}?${",2".repeat(99)}]`)).toMatch(
      /: …(1,){12}▶\?(,2){11},…$/,
    );
  });

  test("the excerpt holds no control character and no half of a pair", () => {
    expect(messageOf(Item, "\x1b[31m\u202e")).toContain("▶\\u001b[31m\\u202e");
    expect(messageOf(Item, `?${"😀".repeat(20)}`)).not.toMatch(/\p{Cs}/u);
  });

  test("nesting past the limit has a place, even in an ignored key", () => {
    const shallow = mapperWith({ limits: { maxDepth: 3 } });
    expect(shallow.parse(Item, '{"id":1,"x":[["[[\\"[{"]]}').id).toBe(1);
    expect(issuesOf(shallow.tryParse(Item, '{"id":1,"x":\n[[[]]]}'))).toMatchObject([
      { code: "limit", line: 2, column: 3 },
    ]);
  });

  test("so has nesting past the call stack", () => {
    const lax = mapperWith({ limits: { maxDepth: 1e6 } });
    expect(issuesOf(lax.tryParse([BigInt], `\n${"[".repeat(1e5)}1.5`))).toMatchObject([
      { code: "limit", line: 2, message: expect.stringContaining("call stack") },
    ]);
  });

  describe("where the type has a write-only field", () => {
    test("the excerpt shows only punctuation", () => {
      expect(messageOf(Login, '{"password":"hunter2",}')).toBe(
        'JSON allows no trailing comma (line 1, column 23): {"********":"*******",▶…',
      );
    });

    test.each([
      ["an array", [Login]],
      ["a map", t.map(String, Login)],
      ["a union", t.union(Item, Login)],
      ["a variant", t.tagged({ login: Login }, { tag: "kind" })],
      ["somethingLike", t.somethingLike(Login)],
      ["a field outside the call's groups", Signup],
    ] as [string, TypeLike][])("also inside %s", (_, type) => {
      expect(messageOf(type, '{"password":"hunter2",}')).not.toContain("hunter2");
    });

    test("nothing of the value shows, wherever the fault is", () => {
      // Outside the value, the text has neither these letters nor square brackets.
      const text = `{"user":"u","password":"${'Q[Z] \\"[9],'.repeat(4)}","user":"u"}`;
      const faulty = [...text].flatMap((_, at) => [
        text.slice(0, at),
        `${text.slice(0, at)}\x01${text.slice(at)}`,
        Buffer.from(`${text.slice(0, at)}é${text.slice(at)}`, "latin1"),
      ]);
      for (const input of [...faulty, text.replaceAll('"', "'")]) {
        const { message } = errorOf(mapper.tryParse(Login, input));
        expect(message.split(/column \d+\)/)[1]).not.toMatch(/[QZ9[\]]/);
      }
    });
  });
});
