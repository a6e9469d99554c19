import type { ClientTCP } from "@nestjs/microservices";
import type { Stack } from "../harness/stack.js";

export function contexts(stack: Stack): void {
  describe("a microservice over TCP", () => {
    let client: ClientTCP;

    beforeAll(async () => {
      const { ClientTCP } = await import("@nestjs/microservices");
      client = new ClientTCP({
        host: "127.0.0.1",
        port: await stack.start("contexts", "microservice"),
      });
    }, 60_000);

    afterAll(() => client.close());

    async function send(pattern: string, payload: unknown): Promise<unknown[]> {
      const replies: unknown[] = [];
      await client.send(pattern, payload).forEach((reply) => replies.push(reply));
      return replies;
    }

    test("gets instances, and replies with JSON values, not text", async () => {
      expect(await send("learn", { move_name: "Jab" })).toEqual([
        { got: "Move { name: 'Jab', power: 40 }", by: { trainer_name: "Ash" } },
      ]);
    });

    test("can declare its payload and its replies", async () => {
      expect(await send("rows", [{ move_name: "a" }, { move_name: "b" }])).toEqual([
        { trainer_name: "a" },
        { trainer_name: "b" },
      ]);
    });

    test("throws a MappingError for a bad payload, and no HTTP exception", async () => {
      await expect(send("learn", {})).rejects.toEqual({
        issues: [expect.objectContaining({ path: ["move_name"], code: "missing_key" })],
      });
    });

    test("maps an instance in what a guard throws", async () => {
      await expect(send("guarded", {})).rejects.toEqual({ by: { trainer_name: "Ash" } });
    });

    test("shows the caller nothing of a reply that cannot be written", async () => {
      await expect(send("broken", {})).rejects.toEqual({
        status: "error",
        message: "Internal server error",
      });
      expect(await stack.loggedErrors()).toContain("MessageController.broken");
    });
  });

  describe("any other context", () => {
    const client = stack.serve("contexts", "foreign");

    test("gets its arguments and gives its results untouched", async () => {
      const ash = "Trainer { name: 'Ash', pin: '1234', salary: 5, notes: 'undecorated' }";
      expect((await client.get("/foreign")).text).toBe(
        `[ "{ name: 'Jab' }", ${ash} ] [ 'undefined', ${ash} ]`,
      );
    });
  });
}
