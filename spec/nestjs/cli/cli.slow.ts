// Follows docs/nestjs-migration.md, on a project that the Nest CLI makes.
import { Client, refusalOf } from "../harness/client.js";
import { fetchDocument, validate } from "../harness/openapi.js";
import { copyMoved, edit, generate, remove, start, tool, write } from "./project.js";

const PASSWORD = "MARKED-password";
const ASH = { email: "ash@example.com", password: PASSWORD, prefs: { is_public: false } };
const STORED = {
  id: 1,
  email: ASH.email,
  display_name: null,
  prefs: { theme: "light", is_public: false },
  role: "member",
  created_at: expect.stringMatching(/Z$/),
};

jest.setTimeout(300_000);

beforeAll(() => {
  generate();
  copyMoved();
});
afterAll(remove);

test("with the PartialType that the CLI wrote, it does not start, and says what to change", async () => {
  tool("nest", "build", "--builder", "swc");
  await expect(start()).rejects.toThrow(
    /UsersController\.assign: It takes UpdateUserDto, .*\n.*{ PartialType } from "classlike\/nestjs"/,
  );
});

describe("with that import changed", () => {
  beforeAll(() =>
    edit("src/users/dto/update-user.dto.ts", (text) =>
      text.replace(/@nestjs\/(swagger|mapped-types)/, "classlike/nestjs"),
    ),
  );

  describe.each([
    ["tsc", []],
    ["webpack", ["--webpack"]],
    ["swc", ["--builder", "swc", "--type-check"]],
  ])("built by %s", (_builder, options) => {
    const client = new Client();
    let stop: (() => void) | undefined;

    beforeAll(async () => {
      tool("nest", "build", ...options);
      ({ port: client.port, stop } = await start());
    });
    afterAll(() => stop?.());

    async function send(method: string, path: string, body?: unknown) {
      const response = await client.send(method, path, body);
      expect(response.text).not.toContain("MARKED");
      return response;
    }

    test("serves a user's life, and never sends the password", async () => {
      expect((await send("POST", "/users", { ...ASH, role: "admin" })).body).toEqual(STORED);
      expect(await send("POST", "/users", ASH)).toMatchObject({
        status: 409,
        body: { holder: STORED },
      });
      expect((await send("GET", "/users")).body).toEqual([{ id: 1, email: ASH.email }]);
      expect((await send("POST", "/users/1/notes", { text: "hi" })).body).toEqual([
        { id: 1, text: "hi", author: STORED },
      ]);

      await send("PUT", "/users/1", { display_name: "Ash" });
      await send("PATCH", "/users/1", { prefs: { theme: "dark" }, password: `${PASSWORD}2` });
      const changed = {
        ...STORED,
        display_name: "Ash",
        prefs: { theme: "dark", is_public: false },
        notes: [{ id: 1, text: "hi" }],
      };
      expect((await send("GET", "/users/1")).body).toEqual(changed);
      expect((await send("DELETE", "/users/1")).body).toEqual(changed);
    });

    test.each([
      ["POST", "/users"],
      ["PUT", "/users/1"],
      ["PATCH", "/users/1"],
    ])("refuses bad input to %s", async (method, path) => {
      expect(refusalOf(await send(method, path, { email: "ash", password: "MARKED" }))).toEqual([
        "email invalid_format",
        "password invalid_length",
      ]);
    });

    test("has a document with the plugin's prose, and no hidden value", async () => {
      const document = await fetchDocument(client, "docs");
      expect(validate(document)).toEqual({ valid: true });
      expect(JSON.stringify(document)).not.toMatch(/MARKED|reset_?token/i);

      const schemas = Object.entries(document.components?.schemas ?? {});
      const withPassword = schemas.filter(([, it]) => JSON.stringify(it).includes("password"));
      expect(withPassword.map(([name]) => name).sort()).toEqual([
        "CreateUserDto",
        "UpdateUserDto",
        "UserPatch",
      ]);
      const email = { format: "email", description: "Where we write to.", example: ASH.email };
      expect(Object.fromEntries(schemas)).toMatchObject({
        User: { properties: { email } },
        UpdateUserDto: { properties: { email } },
      });
    });

    test("has a document from which openapi-typescript's client compiles", async () => {
      write("client/api.json", JSON.stringify(await fetchDocument(client, "docs")));
      tool(
        "openapi-typescript",
        "client/api.json",
        "--output",
        "client/api.d.ts",
        "--default-non-nullable=false",
      );
      const options = ["--noEmit", "--strict", "--module", "nodenext", "--types", "node"];
      expect(tool("tsc", "client/use.ts", ...options, "--skipLibCheck")).toBe("");
    });
  });
});
