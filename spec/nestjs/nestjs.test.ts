import { describeStacks } from "./suites/all.js";

// Each version meets each platform, and each module format of the library. versions/ has the rest.
describeStacks([
  { version: 11, platform: "express", format: "commonjs" },
  { version: 11, platform: "fastify", format: "module" },
  { version: 12, platform: "express", format: "module" },
  { version: 12, platform: "fastify", format: "commonjs" },
]);
