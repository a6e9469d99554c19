import { isDeepStrictEqual } from "node:util";
import { readJson, sharedData } from "./data.js";
import { accepts, load, mapper, write } from "./generate.js";

export const suite = sharedData("json-schema-test-suite");

/** Runs the JSON Schema Test Suite, and lists its cases by what became of them. */
export async function runSuite(isStrict) {
  const outcomes = {
    validAccepted: [],
    validRefusedForFormat: [],
    validRefused: [],
    validChanged: [],
    invalidRefused: [],
    invalidAcceptedAndNamed: [],
    invalidAcceptedInSilence: [],
    needsNetwork: [],
  };
  const modules = {};
  for (const file of suite.jsonFiles) {
    for (const [index, { description, schema, tests }] of readJson(suite.pathOf(file)).entries()) {
      const titleOf = (test) => `${file}: ${description}: ${test.description}`;
      const written = await write([schema], { from: "schema", isStrict }).catch((error) => {
        if (!/--allow-network/.test(error.message)) throw error;
        outcomes.needsNetwork.push(...tests.map(titleOf));
      });
      if (!written) continue;
      modules[`${file}-${index}`] = written.code;
      const { Root } = load(written.code);
      const isNamed = written.summary.unenforced.size > 0;
      for (const test of tests)
        outcomes[outcomeOf(test, Root, { file, isNamed })].push(titleOf(test));
    }
  }
  return { outcomes, modules };
}

function outcomeOf({ data, valid }, type, { file, isNamed }) {
  if (!accepts(type, data)) {
    if (!valid) return "invalidRefused";
    return file === "format.json" && typeof data === "string"
      ? "validRefusedForFormat"
      : "validRefused";
  }
  if (!valid) return isNamed ? "invalidAcceptedAndNamed" : "invalidAcceptedInSilence";
  const written = JSON.parse(mapper.stringify(mapper.parse(type, JSON.stringify(data)), type));
  return isDeepStrictEqual(written, data) ? "validAccepted" : "validChanged";
}
