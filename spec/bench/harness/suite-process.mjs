// Run as a process of its own: runs the suite that its argument describes, and sends the report.
import { PLAIN, loadPayloads } from "../payloads/payloads.mjs";
import { fullEffort, quickEffort } from "./timing.mjs";

const { name, quick, data, documentNames, callNames } = JSON.parse(process.argv[2]);
const { run, documents = PLAIN } = await import(`../suites/${name}.mjs`);

const chosen = documents.filter((each) => documentNames?.includes(each) ?? true);
const payloads = loadPayloads(chosen, data);
const report =
  payloads.length > 0
    ? await run({ payloads, effort: quick ? quickEffort : fullEffort, callNames })
    : { notes: ["No document to measure."], tables: [], targets: [] };

process.send({ node: process.versions.node, ...report }, () => process.disconnect());
