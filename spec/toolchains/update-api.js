// Rewrites the reports in api/ from the present sources.
import { writeFileSync } from "node:fs";
import { checkedInPathOf, reportOf } from "./package/api-report.js";
import { entries } from "./package/entries.js";
import { installPackage } from "./support/project.js";

const project = await installPackage();
for (const entry of entries) writeFileSync(checkedInPathOf(entry), reportOf(project, entry));
