import { describeStacks } from "../suites/all.js";

// Nest 12.0.0, and the Fastify adapter before 11.0.3, name the major before as their peer.
const VERSIONS = ["10-lowest", "10-newest", "11-lowest", "12-lowest"] as const;

describeStacks([
  ...VERSIONS.flatMap((version) => [
    { version, platform: "express", format: "commonjs" } as const,
    { version, platform: "fastify", format: "module" } as const,
  ]),
  // `npm test` runs these two versions in one other pairing each.
  { version: 11, platform: "fastify", format: "module" },
  { version: 12, platform: "express", format: "module" },
  { version: 12, platform: "fastify", format: "commonjs" },
]);
