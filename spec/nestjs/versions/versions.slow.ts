import { describeStacks } from "../suites/all.js";

const VERSIONS = ["10-lowest", "10-newest", "11-lowest", "12-lowest"] as const;

describeStacks(
  VERSIONS.flatMap((version) => [
    { version, platform: "express", format: "commonjs" } as const,
    { version, platform: "fastify", format: "module" } as const,
  ]),
);
