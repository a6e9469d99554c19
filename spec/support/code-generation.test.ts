import { JsonMapper, type MapperOptions, Prop } from "classlike";
import { canGenerateCode } from "./code-generation.js";

class Berry {
  @Prop("name") name!: string;
}

/** How often a new mapper reaches for `Function` or `eval` as it maps good and bad data. */
function countAttempts(options: MapperOptions): number {
  let attempts = 0;
  const watch = <F extends object>(original: F) =>
    new Proxy(original, {
      apply: (target, self, args) => (attempts++, Reflect.apply(target as never, self, args)),
      construct: (target, args) => (attempts++, Reflect.construct(target as never, args)),
    });
  const originals = { Function, eval: globalThis.eval };
  Object.assign(globalThis, { Function: watch(Function), eval: watch(globalThis.eval) });
  try {
    const mapper = new JsonMapper(options);
    const text = '{"name":"oran"}';
    expect(mapper.stringify(mapper.parse(Berry, text))).toBe(text);
    expect(mapper.toJSON(mapper.fromJSON(Berry, { name: "oran" }))).toEqual({ name: "oran" });
    expect(new TextDecoder().decode(mapper.toBytes({ name: "oran" }, Berry))).toBe(text);
    expect(mapper.tryFromJSON(Berry, { name: 5 }).ok).toBe(false);
  } finally {
    Object.assign(globalThis, originals);
  }
  return attempts;
}

test(`tests ${canGenerateCode ? "can" : "cannot"} generate code, as Node was told`, () => {
  const generate = () => new Function("return 1")();
  if (canGenerateCode) expect(generate()).toBe(1);
  else expect(generate).toThrow(EvalError);
});

// Before any mapper has been refused, which would stop this one from trying too.
test("compile: false neither generates code nor probes for it", () => {
  expect(countAttempts({ compile: false })).toBe(0);
});

test("by default code is generated, and a refusal is taken once and for all", () => {
  const attempts = countAttempts({}) + countAttempts({});
  if (canGenerateCode) expect(attempts).toBeGreaterThan(1);
  else expect(attempts).toBe(1);
});
