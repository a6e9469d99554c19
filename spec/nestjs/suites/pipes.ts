import { type Client, refusalOf } from "../harness/client.js";
import type { Stack } from "../harness/stack.js";

const SHOWN = "Note { size: 5, email: undefined }";

export function pipes(stack: Stack): void {
  async function expectChecks(client: Client, path: string, wrap = (note: object) => note) {
    expect((await client.post(path, wrap({ note_size: 5 }))).text).toBe(SHOWN);
    expect(refusalOf(await client.post(path, wrap({ note_size: "x" })))).toEqual([
      expect.stringMatching(/note_size invalid_type$/),
    ]);
    expect((await client.post(path, wrap({ e_mail: "x" }))).body).toMatchObject({
      statusCode: 400,
      message: ["email must be an email"],
    });
  }

  describe("that are told a mapped class", () => {
    const client = stack.serve("pipes", "plain");

    test.each(["/expected", "/custom"])("check it at %s", (path) => expectChecks(client, path));

    test("check each item of a ParseArrayPipe, and do not coerce JSON", async () => {
      await expectChecks(client, "/items", (note) => [note]);
      expect(refusalOf(await client.post("/items", [{}, { note_size: "5" }]))).toEqual([
        "1.note_size invalid_type",
      ]);
      expect((await client.post("/items", {})).status).toBe(400);
    });

    test("leave alone an instance that a custom decorator gives", async () => {
      expect((await client.post("/loaded")).text).toBe("Note { size: 7, email: undefined }");
    });
  });

  describe.each(["subclassBefore", "subclassAfter"])("%s", (name) => {
    const client = stack.serve("pipes", name);

    test("keeps its own transform", async () => {
      await expectChecks(client, "/note");
      expect((await client.post("/note", { note_size: 403 })).status).toBe(403);
    });
  });

  describe.each([
    ...["wrapperBefore", "wrapperAfter", "scopedClass", "scopedFactory"],
    ...["closureBefore", "whitelistingClosureBefore", "closureAfter"],
  ])("%s", (name) => {
    const client = stack.serve("pipes", name);

    test.each(["/note", "/declared"])("strips nothing and runs its rules at %s", (path) =>
      expectChecks(client, path),
    );
  });
}
