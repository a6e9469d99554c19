import { refusalOf } from "../harness/client.js";
import type { Stack } from "../harness/stack.js";

export function setUp(stack: Stack): void {
  describe("two applications in one process", () => {
    const plain = stack.serve("set-up", "plain");
    const configured = stack.serve("set-up", "configured");

    test("each have their own options and services", async () => {
      expect((await plain.post("/next", { ticketId: "z" })).body).toEqual({ ticketId: "10" });
      expect((await configured.post("/next", { ticket_id: "rt" })).body).toEqual({
        ticket_id: "ru",
      });
    });

    test("a request-scoped controller is mapped in the routes that it inherits", async () => {
      expect((await plain.post("/scoped/next", { ticketId: "z" })).body).toEqual({
        ticketId: "10",
      });
    });

    test("each inject their own mapper", async () => {
      expect((await plain.get("/by-hand")).text).toBe('{"ticketId":"1"}');
      expect((await configured.get("/by-hand")).text).toBe('{"ticket_id":"rt"}');
    });

    test("each throw their own exception", async () => {
      expect(refusalOf(await plain.post("/next", {}))).toEqual(["ticketId missing_key"]);
      expect(await configured.post("/next", {})).toMatchObject({
        status: 422,
        body: { message: "1 in the body" },
      });
    });
  });

  describe("a subclass of the module that passes on four arguments", () => {
    const client = stack.serve("set-up", "subclassed");

    test("maps arguments and exceptions", async () => {
      expect(await client.post("/moves", { move_name: "Jab" })).toMatchObject({
        status: 422,
        body: { move: { move_name: "Jab", power: 40 } },
      });
    });
  });

  test.each([
    [
      "mistaken",
      /^DefinitionError: 3 mistakes.*\n- Vague\.text:[^]*\n- MistakenController\.b:[^]*\n- VagueResult\.list:/,
    ],
    [
      "withoutService",
      /^DefinitionError: .*\n- Ticket\.ticketId: t\.custom injects the class Hasher/,
    ],
    ["misspelt", /has no option "namng"\. Write "naming"/],
  ])("the application %s does not start", async (name, message) => {
    await expect(stack.start("set-up", name)).rejects.toThrow(message);
  });

  describe.each(["byRoute", "withoutMapper"])("without the module, as %s", (name) => {
    const client = stack.serve("set-up", name);
    const jab = { move_name: "Jab" };

    test("a route can have the pipe and the interceptor", async () => {
      expect((await client.post("/mapped", jab)).body).toEqual({ ...jab, power: 40 });
      expect((await client.post("/wrapped", jab)).body).toEqual({ data: { ...jab, power: 40 } });
      expect(refusalOf(await client.post("/mapped", {}))).toEqual(["move_name missing_key"]);
    });

    test("an interceptor further in sees no instance", async () => {
      expect((await client.get("/serialized")).body).toEqual({ trainer_name: "Ash" });
    });

    test("the decorators bring them along", async () => {
      expect((await client.post("/declared", [jab])).body).toEqual([{ trainer_name: "Jab" }]);
    });

    test("other routes are left alone", async () => {
      expect((await client.post("/other", jab)).text).toBe("{ move_name: 'Jab' }");
    });

    test("a mistake in a class is a 500, and is logged", async () => {
      const { status, text } = await client.post("/vague", { text: "a" });
      expect(status).toBe(500);
      expect(text).not.toContain("Vague");
      expect(await stack.loggedErrors()).toContain("Vague.text");
    });
  });
}
