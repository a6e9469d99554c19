import { readdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { printReport } from "./harness/report.mjs";
import { fullEffort, quickEffort } from "./harness/timing.mjs";
import { defaultDataDirectory, loadPayloads } from "./payloads/payloads.mjs";

const allSuites = readdirSync(new URL("suites", import.meta.url)).map((file) =>
  basename(file, ".mjs"),
);

const usage = `Usage: npm run bench -- [SUITE...] [--quick] [--data DIR] [--out FILE]

  SUITE       ${allSuites.join(", ")}; all of them by default
  --quick     a few short rounds: shows that it runs, too short to quote
  --data DIR  the folder with pokemon-pikachu.json and berry-cheri.json
  --out FILE  also write the results as JSON`;

// npm runs this script in its own folder, and keeps the caller's in INIT_CWD.
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? ".", path);

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        quick: { type: "boolean", default: false },
        data: { type: "string", default: defaultDataDirectory },
        out: { type: "string" },
        help: { type: "boolean" },
      },
    });
    const unknown = positionals.find((name) => !allSuites.includes(name));
    if (unknown) throw new Error(`There is no suite "${unknown}".`);
    return { ...values, suites: positionals.length > 0 ? positionals : allSuites };
  } catch (error) {
    console.error(`${error.message}\n\n${usage}`);
    process.exit(2);
  }
}

async function runSuites({ suites, quick, data, out }) {
  const results = {
    date: new Date().toISOString(),
    node: process.version,
    platform: `${process.platform} ${process.arch}`,
    cpu: cpus()[0]?.model ?? "unknown CPU",
    quick,
    suites: {},
  };
  console.log(`Node ${results.node}, ${results.platform}, ${results.cpu}`);
  if (quick) console.log("Quick run: V8 has no time to optimise everyone, so do not quote it.");

  const payloads = loadPayloads(fromCaller(data));
  for (const name of suites) {
    console.log(`\n# ${name}`);
    const suite = await import(`./suites/${name}.mjs`);
    results.suites[name] = await suite.run({ payloads, effort: quick ? quickEffort : fullEffort });
    printReport(results.suites[name]);
  }
  if (out) writeFileSync(fromCaller(out), `${JSON.stringify(results, null, 2)}\n`);
}

const options = readArguments();
if (options.help) console.log(usage);
else await runSuites(options);
