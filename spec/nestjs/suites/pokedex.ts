import { type ChildProcess, spawn } from "node:child_process";
import { Client, refusalOf } from "../harness/client.js";
import { fetchDocument, validate } from "../harness/openapi.js";
import type { Stack } from "../harness/stack.js";

export function pokedex(stack: Stack): void {
  const client = new Client();
  let service: ChildProcess;

  beforeAll(async () => {
    service = spawn(process.execPath, [stack.pathOf("docs/examples/pokedex/main.js")], {
      env: { ...process.env, PORT: "0" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const greeting = await new Promise((resolve, reject) => {
      service.once("exit", () => reject(new Error("The service has ended.")));
      service.stdout?.once("data", resolve);
    });
    client.port = Number(/http:\/\/127\.0\.0\.1:(\d+)\/docs/.exec(String(greeting))?.[1]);
  });

  afterAll(() => void service.kill());

  test("searches", async () => {
    expect((await client.get("/pokemon?type=electric&page_size=1")).body).toEqual({
      total_count: 1,
      results: [{ id: 25, name: "pikachu", types: ["electric"] }],
    });
    expect(refusalOf(await client.get("/pokemon?pageSize=1"))).toEqual(["pageSize unknown_key"]);
  });

  test("registers a Pokémon, and changes only what a PATCH names", async () => {
    const squirtle = { id: 7, name: "squirtle", types: ["water"], base_experience: 63 };
    expect((await client.post("/pokemon", squirtle)).status).toBe(201);
    await client.send("PATCH", "/pokemon/7", { name: "Squirt" });
    expect((await client.get("/pokemon/7")).body).toEqual({
      ...squirtle,
      name: "Squirt",
      evolutions: [],
      registered_at: expect.stringMatching(/^\d{4}-.*Z$/),
    });
  });

  test("serves its Swagger page and a valid document", async () => {
    expect((await client.get("/docs")).text).toContain("swagger-ui");
    expect(validate(await fetchDocument(client, "docs"))).toEqual({ valid: true });
  });
}
