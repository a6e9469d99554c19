// Which engine does the work, seen from the stack inside the models' constructors and getters.
import { createRequire } from "node:module";
import { classlikeWitnessed } from "../contenders/classlike.mjs";
import { compileModules } from "../harness/compile.mjs";
import { atMost, table } from "../harness/report.mjs";

const require = createRequire(import.meta.url);

/** Turns the first member of every instance inside `value` into a getter that calls `witness`. */
function watched(value, witness) {
  if (value === null || typeof value !== "object") return value;
  for (const item of value instanceof Map ? value.values() : Object.values(value)) {
    watched(item, witness);
  }
  const [first] = Object.entries(value);
  if (first && ![Object, Array].includes(value.constructor)) {
    Object.defineProperty(value, first[0], { get: () => (witness(), first[1]) });
  }
  return value;
}

function enginesByCall(module, { json, text }) {
  const value = watched(module.decode(json), module.witness);
  const actions = {
    fromJSON: () => module.decode(json),
    toJSON: () => module.encode(value),
    parse: () => module.parse(text),
    "parse-bytes": () => module.parse(Buffer.from(text)),
    stringify: () => module.stringify(value),
    toBytes: () => module.toBytes(value),
  };
  return Object.entries(actions).map(([name, action]) => ({
    name,
    engines: module.enginesOf(action),
  }));
}

export function reportEngines(payloads) {
  const pathOf = compileModules("documents", [classlikeWitnessed], payloads);
  const callsOn = new Map(
    payloads.map((each) => [each, enginesByCall(require(pathOf(classlikeWitnessed, each)), each)]),
  );
  const [calls] = callsOn.values();
  const enginesOf = ({ name }, payload) =>
    callsOn.get(payload).find((call) => call.name === name).engines;
  const isUncompiled = ({ engines }) => engines.length === 0 || engines.includes("walker");

  return {
    table: table("Engines", "text and compiler are generated code", calls, payloads, (...cell) =>
      enginesOf(...cell).join(" + "),
    ),
    targets: payloads.map((payload) =>
      atMost(
        `${payload.name}: calls that generated code does not do alone`,
        callsOn.get(payload).filter(isUncompiled).length,
        0,
        "",
      ),
    ),
  };
}
