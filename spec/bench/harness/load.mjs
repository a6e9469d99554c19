import { createRequire } from "node:module";
import { backgroundPayloads } from "../payloads/payloads.mjs";
import { compileModules, compilePairs } from "./compile.mjs";
import { verifyChecks, verifyResults } from "./verify.mjs";

const require = createRequire(import.meta.url);

// Enough calls for V8 to start collecting type feedback in the code that the classes share.
const backgroundCalls = 20;

/** Puts each contender to work on the background payloads. */
export function mapBackground(contenders) {
  const pairs = backgroundPayloads().flatMap((payload) =>
    contenders
      .filter(({ isPlainOnly }) => !(isPlainOnly && payload.model.isDeclared))
      .map((contender) => ({ contender, payload })),
  );
  compilePairs("background", pairs).forEach((path, index) => {
    const { payload } = pairs[index];
    const { decode, encode, parse, stringify, toBytes } = require(path);
    const bytes = Buffer.from(payload.text);
    for (let call = 0; call < backgroundCalls; call++) {
      const decoded = decode(payload.json);
      for (const write of [encode, stringify, toBytes]) write?.(decoded);
      parse?.(call % 2 === 0 ? payload.text : bytes);
    }
  });
}

/**
 * Compiles and verifies every contender on every payload, after the background ones. Returns a
 * function from a contender and a payload to their module's exports.
 */
export function loadModules(suiteName, contenders, payloads) {
  mapBackground(contenders);
  const pathOf = compileModules(suiteName, contenders, payloads);
  const moduleOf = (contender, payload) => require(pathOf(contender, payload));

  for (const contender of contenders) {
    for (const payload of payloads) {
      verifyResults(contender, moduleOf(contender, payload), payload);
      verifyChecks(contender, moduleOf(contender, payload), payload);
    }
  }
  return moduleOf;
}
