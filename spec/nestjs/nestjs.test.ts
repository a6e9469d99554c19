import { canGenerateCode } from "../support/code-generation.js";
import { Stack, type StackOptions } from "./harness/stack.js";
import { contexts } from "./suites/contexts.js";
import { openApi } from "./suites/openapi.js";
import { pokedex } from "./suites/pokedex.js";
import { requests } from "./suites/requests.js";
import { responses } from "./suites/responses.js";
import { setUp } from "./suites/set-up.js";
import { standardSchema } from "./suites/standard-schema.js";
import { validation } from "./suites/validation.js";

// Each version meets each platform, and each module format of the library.
const STACKS: StackOptions[] = [
  { version: 11, platform: "express", format: "commonjs" },
  { version: 11, platform: "fastify", format: "module" },
  { version: 12, platform: "express", format: "module" },
  { version: 12, platform: "fastify", format: "commonjs" },
];

jest.setTimeout(30_000);

// Express and Fastify generate code themselves.
const describeEach = (canGenerateCode ? describe : describe.skip).each(STACKS);

describeEach("Nest $version on $platform, as $format", (options) => {
  const stack = new Stack(options);

  describe("set-up", () => setUp(stack));
  describe("requests", () => requests(stack));
  describe("responses", () => responses(stack));
  describe("a ValidationPipe", () => validation(stack));
  describe("contexts", () => contexts(stack));
  describe("OpenAPI", () => openApi(stack));
  if (options.version === 12) describe("mapper.schema", () => standardSchema(stack));
  if (options.platform === "express") describe("the Pokédex example", () => pokedex(stack));
});
