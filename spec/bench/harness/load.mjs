import { createRequire } from "node:module";
import { backgroundPayloads } from "../payloads/payloads.mjs";
import { compileModules } from "./compile.mjs";
import { verifyChecks, verifyResults } from "./verify.mjs";

const require = createRequire(import.meta.url);

// Enough calls for V8 to start collecting type feedback in the code that the classes share.
const backgroundCalls = 20;

/**
 * Compiles and verifies every contender on every payload, and puts each to work on the background
 * payloads. Returns a function from a contender and a payload to their module's exports.
 */
export function loadModules(suiteName, contenders, payloads) {
  const allPayloads = [...backgroundPayloads, ...payloads];
  const pathOf = compileModules(suiteName, contenders, allPayloads);
  const moduleOf = (contender, payload) => require(pathOf(contender, payload));

  for (const contender of contenders) {
    for (const payload of allPayloads) {
      verifyResults(contender, moduleOf(contender, payload), payload);
    }
    for (const payload of payloads) verifyChecks(contender, moduleOf(contender, payload), payload);
    for (const payload of backgroundPayloads) {
      const { decode, encode } = moduleOf(contender, payload);
      for (let call = 0; call < backgroundCalls; call++) {
        const decoded = decode(payload.json);
        encode?.(decoded);
      }
    }
  }
  return moduleOf;
}
