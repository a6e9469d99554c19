import { describeStacks } from "./suites/all.js";

// Each platform and each module format of the library, once. versions/ has the other pairings.
describeStacks([
  { version: 11, platform: "express", format: "commonjs" },
  { version: 12, platform: "fastify", format: "module" },
]);
