import { fork } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { findNode } from "../../scripts/find-node.mjs";
import { CALLS } from "./documents/calls.mjs";
import { printTables, printTargets } from "./harness/report.mjs";
import { resultsPath, saveRuns } from "./harness/results.mjs";
import { DOCUMENTS, defaultDataDirectory } from "./payloads/payloads.mjs";

const SUITES = readdirSync(new URL("suites", import.meta.url)).map((file) =>
  basename(file, ".mjs"),
);
const SLOW_SUITES = ["bad-input", "nestjs", "streams"];
const NODES = ["20", "24"];
const CALL_NAMES = CALLS.map(({ name }) => name);

const usage = `Usage: npm run bench -- [SUITE...] [OPTION...]
       node spec/bench/main.mjs [SUITE...] [OPTION...]   (once built and installed)

  SUITE            ${SUITES.join(", ")}; by default all but ${SLOW_SUITES.join(", ")}
  --document A,B   of ${DOCUMENTS.join(", ")}
  --call A,B       of ${CALL_NAMES.join(", ")}
  --node A,B       of ${NODES.join(", ")}; by default both for documents, and the first for other suites
  --quick          only what the targets need, by CPU time: for tuning, not for quoting
  --data DIR       the folder that holds pokeapi/ and json-benchmark/
  --out FILE       where to keep the results; a full run keeps them in spec/bench/build/results.json

--document and --call run the documents suite alone, unless another is named.`;

// npm runs this script in its own folder, and keeps the caller's in INIT_CWD.
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? ".", path);

function among(known, what, names) {
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no ${what} "${unknown}".`);
  return names;
}

function readArguments() {
  const [flag, text] = [{ type: "boolean" }, { type: "string" }];
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      document: text,
      call: text,
      node: text,
      quick: flag,
      data: text,
      out: text,
      help: flag,
    },
  });
  const isFiltered = Boolean(values.document ?? values.call);
  const defaultSuites = SUITES.filter((name) =>
    isFiltered ? name === "documents" : !SLOW_SUITES.includes(name),
  );
  const defaultOut = isFiltered || values.quick ? undefined : resultsPath;
  return {
    help: values.help,
    suites: positionals.length > 0 ? among(SUITES, "suite", positionals) : defaultSuites,
    nodes: among(NODES, "Node", values.node?.split(",")),
    out: values.out ? fromCaller(values.out) : defaultOut,
    request: {
      quick: values.quick,
      data: fromCaller(values.data ?? defaultDataDirectory),
      documentNames: among(DOCUMENTS, "document", values.document?.split(",")),
      callNames: among(CALL_NAMES, "call", values.call?.split(",")),
    },
  };
}

/** Resolves to the suite's report, or to undefined if it failed and has printed why. */
function runSuite(major, request) {
  const script = new URL("harness/suite-process.mjs", import.meta.url);
  const options = { execPath: findNode(major), execArgv: ["--expose-gc"] };
  return new Promise((settle) => {
    let report;
    fork(script, [JSON.stringify(request)], options)
      .on("message", (message) => (report = message))
      .on("close", () => settle(report));
  });
}

async function runSuites({ suites, nodes, out, request }) {
  const cpu = cpus()[0]?.model ?? "unknown CPU";
  console.log(`${process.platform} ${process.arch}, ${cpu}`);

  const runs = [];
  for (const suite of suites) {
    for (const major of nodes ?? (suite === "documents" ? NODES : NODES.slice(0, 1))) {
      console.log(`\n# ${suite}, Node ${major}`);
      const report = await runSuite(major, { ...request, name: suite });
      if (!report) {
        process.exitCode = 1;
        continue;
      }
      printTables(report);
      runs.push({ suite, cpu, date: new Date().toISOString(), ...report });
      if (out) saveRuns(out, runs);
    }
  }

  console.log("\n# Targets");
  for (const suite of new Set(runs.map((run) => run.suite))) {
    printTargets(runs.filter((run) => run.suite === suite));
  }
  const targets = runs.flatMap((run) => run.targets);
  const hits = targets.filter(({ holds }) => holds).length;
  console.log(`\n${hits} of ${targets.length} hit, in ${Math.round(process.uptime())} s.`);
  if (process.exitCode) console.log("A suite failed, and its targets are not counted: see above.");
}

let options;
try {
  options = readArguments();
} catch (error) {
  console.error(`${error.message}\n\n${usage}`);
  process.exit(2);
}
if (options.help) console.log(usage);
else await runSuites(options);
