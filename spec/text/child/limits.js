// Prints how each oversized input is refused, and how long that takes. To time them all by hand:
// npm run build && node --max-old-space-size=256 spec/text/child/limits.js "$PWD/dist/cjs" all
const { classOf, JsonMapper, Prop, t } = require("./library.js");

const MILLION = 1_000_000;
const MAX_BYTES = 256 * 1024 * 1024;

class Tree {}
Prop("next", [() => Tree])(Tree.prototype, "next");
const Item = classOf({ id: Number });
const Keeping = classOf({ id: Number }, { unknownKeys: "keep" });
const Rejecting = classOf({ id: Number }, { unknownKeys: "reject" });
const holding = (type) => classOf({ value: type });

const nested = (open, close) => `${open.repeat(MILLION)}0${close.repeat(MILLION)}`;
const many = (item) => `[${`${item},`.repeat(MILLION - 1)}${item}]`;
const digits = () => "7".repeat(MILLION);
const inKey = (key, text) => `{"id":1,"${key}":${text}}`;
const inField = (text) => `{"value":${text}}`;
const manyKeys = (count) =>
  `{"id":1${Array.from({ length: count }, (_, index) => `,"k${index}":""`).join("")}}`;

const SHAPES = {
  maxDepth: {
    arrays: () => [t.json(), nested("[", "]")],
    "arrays that never close": () => [t.json(), "[".repeat(20 * MILLION)],
    "arrays in UTF-16": () => [t.json(), Buffer.from(nested("[", "]"), "utf16le")],
    objects: () => [t.json(), nested('{"a":', "}")],
    "a recursive class": () => [Tree, nested('{"next":[', "]}")],
    "arrays in an ignored key": () => [Item, inKey("x", nested("[", "]"))],
    "objects in an ignored key": () => [Item, inKey("x", nested('{"a":', "}"))],
    "a kept key": () => [Keeping, inKey("x", nested("[", "]"))],
    "a key that a duplicate replaces": () => [Item, `{"id":${nested("[", "]")},"id":1}`],
    somethingLike: () => [holding(t.somethingLike(t.json())), inField(nested("[", "]"))],
    "after a million items": () => [
      [Item],
      many('{"id":1}').replace(/]$/, `,${nested("[", "]")}]`),
    ],
  },
  maxIssues: {
    "wrong items": () => [[String], many("1")],
    "missing keys": () => [[Item], many("{}")],
    "wrong fields": () => [[Item], many('{"id":"1"}')],
    "items that fit no variant": () => [[t.union(Item, Boolean)], many("{}")],
    "fractions for bigints": () => [[BigInt], many("1.50")],
    "objects with exact numbers": () => [[Keeping], many('{"x":1.50}')],
    "unknown keys": () => [Rejecting, manyKeys(MILLION / 10)],
    "wrong entries": () => [t.map(String, Boolean), manyKeys(MILLION / 10)],
  },
  maxDigits: {
    "a bigint": () => [holding(BigInt), inField(digits())],
    "a bigint in a string": () => [holding(BigInt), inField(`"${digits()}"`)],
    "a bigint as a key": () => [t.map(BigInt, Number), `{"${digits()}":1}`],
    "a huge exponent": () => [holding(BigInt), inField("1e999999999")],
    "an exponent of a million digits": () => [holding(BigInt), inField(`1e${digits()}`)],
    "a decimal": () => [holding(t.decimal()), inField(`0.${digits()}`)],
    "a decimal of zeros": () => [t.decimal(), `0.${"0".repeat(MILLION)}`],
    "a decimal's exponent": () => [t.decimal(), `1e-${digits()}`],
    "a kept key": () => [Keeping, inKey("x", digits())],
    somethingLike: () => [t.somethingLike(Number), `0.${digits()}`],
  },
  maxBytes: {
    bytes: () => [Item, new Uint8Array(MAX_BYTES + 1)],
    "an ArrayBuffer": () => [Item, new ArrayBuffer(MAX_BYTES + 1)],
    "a string": () => [Item, " ".repeat(MAX_BYTES + 1)],
    "a string that is too long only as UTF-8": () => [Item, "ピ".repeat(MAX_BYTES / 3 + 1)],
  },
};

// These take most of the time, so the test leaves them out.
const SLOW = /after a million|wrong fields|no variant|exact numbers|only as UTF-8/;

const mapper = new JsonMapper();
for (const [limit, shapes] of Object.entries(SHAPES)) {
  for (const [shape, make] of Object.entries(shapes)) {
    if (SLOW.test(shape) && process.argv[3] !== "all") continue;
    const [type, input] = make();
    const [start, usage] = [performance.now(), process.cpuUsage()];
    const { error } = mapper.tryParse(type, input);
    const milliseconds = Math.round(performance.now() - start);
    const { user, system } = process.cpuUsage(usage);
    const cpuMilliseconds = Math.round((user + system) / 1000);
    const named = /limits\.(\w+)/.exec(error?.issues.at(-1).message)?.[1];
    console.log(JSON.stringify({ limit, shape, named, milliseconds, cpuMilliseconds }));
  }
}
