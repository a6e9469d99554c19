import { deepEqual, equal } from "node:assert/strict";
import { NO_EVAL, visit, WITH_EVAL } from "./chromium.js";
import { esbuild } from "./compilers.js";
import { programs, sources } from "./programs.js";
import { configurationFor, describeSettings, everySetting } from "./settings.js";
import { toolchains } from "./toolchains.js";

const CLASS_NAME = /(?<=^(?:export )?class )\w+/gm;
const classNames = Object.values(sources).flatMap((code) => code.match(CLASS_NAME) ?? []);

async function compile(project, compiler, settings) {
  const folder = project.addFolder({ ...sources, ...configurationFor(settings) });
  await compiler?.compile(folder, settings);
  return folder;
}

/** Messages name classes, so a minifier may change those words, and no others. */
function equalButForClassNames(printed, expected) {
  const pattern = expected
    .replace(/[^\w\s]/g, "\\$&")
    .replace(/\w+/g, (word) => (classNames.includes(word) ? "[\\w$]+" : word));
  if (!new RegExp(`^${pattern}$`).test(printed)) equal(printed, expected);
}

function runsEveryProgram({ compiler, runtime, settings }) {
  const tools = compiler ? `${compiler.name} on ${runtime.name}` : runtime.name;
  const metadata = settings.metadata && (compiler ?? runtime).canEmitMetadata;
  const compare = compiler?.renamesClasses ? equalButForClassNames : equal;
  return {
    name: `${tools}: ${describeSettings(settings)}`,
    async run(project) {
      const folder = await compile(project, compiler, settings);
      for (const { name, expected } of programs) {
        const file = `${name}.${compiler ? "js" : "ts"}`;
        try {
          compare(await runtime.run(folder, file), expected({ ...settings, metadata }));
        } catch (cause) {
          throw new Error(`${file}: ${cause.message}`, { cause });
        }
      }
    },
  };
}

function keepsToPolicy({ claim, policy, file, ...expected }) {
  const [settings] = everySetting({ format: "ESM" });
  return {
    name: `Chromium under "${policy}": ${claim}`,
    async run(project) {
      const folder = await compile(project, esbuild({ platform: "browser" }), settings);
      const { canEval, violations } = await visit(folder, file, policy);
      deepEqual({ canEval, violations }, expected);
    },
  };
}

const POLICY_CASES = [
  {
    claim: "eval is refused, and the default mapper tries it once",
    policy: NO_EVAL,
    file: "compiled.js",
    canEval: false,
    violations: ["eval"],
  },
  {
    claim: "eval is refused, and `compile: false` violates nothing",
    policy: NO_EVAL,
    file: "interpreted.js",
    canEval: false,
    violations: [],
  },
  {
    claim: "eval is allowed, and the default mapper violates nothing",
    policy: WITH_EVAL,
    file: "compiled.js",
    canEval: true,
    violations: [],
  },
];

export const toolchainChecks = [
  ...toolchains.map(runsEveryProgram),
  ...POLICY_CASES.map(keepsToPolicy),
];
