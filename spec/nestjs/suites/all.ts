import { canGenerateCode } from "../../support/code-generation.js";
import { Stack, type StackOptions } from "../harness/stack.js";
import { audit } from "./audit.js";
import { contexts } from "./contexts.js";
import { internals } from "./internals.js";
import { leaks } from "./leaks.js";
import { mappedTypes } from "./mapped-types.js";
import { misfits } from "./misfits.js";
import { openApi } from "./openapi.js";
import { patch } from "./patch.js";
import { pipes } from "./pipes.js";
import { pokedex } from "./pokedex.js";
import { requests } from "./requests.js";
import { responses } from "./responses.js";
import { setUp } from "./set-up.js";
import { standardSchema } from "./standard-schema.js";
import { swagger } from "./swagger.js";
import { text } from "./text.js";
import { validation } from "./validation.js";

/** Runs every suite on each of these. */
export function describeStacks(stacks: readonly StackOptions[]): void {
  jest.setTimeout(30_000);
  // Express and Fastify generate code themselves.
  const describeEach = (canGenerateCode ? describe : describe.skip).each(stacks);

  describeEach("Nest $version on $platform, as $format", (options) => {
    const stack = new Stack(options);

    describe("what the library assumes of Nest's internals", () => internals(stack));
    describe("set-up", () => setUp(stack));
    describe("the audit", () => audit(stack));
    describe("requests", () => requests(stack));
    describe("queries and headers", () => text(stack));
    describe("responses", () => responses(stack));
    describe("hidden values", () => leaks(stack));
    describe("a result that does not fit its class", () => misfits(stack));
    describe("a ValidationPipe", () => validation(stack));
    describe("Nest's other pipes", () => pipes(stack));
    describe("mapped types", () => mappedTypes(stack));
    describe("a merge patch", () => patch(stack));
    describe("contexts", () => contexts(stack));
    describe("OpenAPI", () => openApi(stack));
    describe("Swagger's own descriptions", () => swagger(stack));
    if (stack.isAtLeast("12")) describe("mapper.schema", () => standardSchema(stack));
    if (options.platform === "express") describe("the Pokédex example", () => pokedex(stack));
  });
}
