import type { Stack } from "../harness/stack.js";

const ASH = { name: "Ash", role: "admin" };
const MAPPED_ASH = { user_name: "Ash", role: "admin" };
const UNNAMED = { founded: "1970-01-01T00:00:00.000Z", email: "red@b.example", members: [ASH] };
const RED = { ...UNNAMED, name: "Red" };

export function misfits(stack: Stack): void {
  describe.each(["alone", "serialized"])("with the interceptor %s", (name) => {
    const client = stack.serve("misfits", name);
    const get = async (path: string) => {
      const { status, body } = await client.get(path);
      return [status, body];
    };

    describe.each(["returned", "serialized"])("where the class is %s", (route) => {
      test.each([
        ["fitting", { ...UNNAMED, team_name: "Red", members: [MAPPED_ASH] }],
        ["missing", UNNAMED],
        ["null", { ...RED, name: null }],
        ["partial", { name: "Red" }],
        ["date", { ...RED, founded: "1970-01-01" }],
        ["deep", { ...RED, members: [], byRole: { lead: { ...ASH, name: null } } }],
        ["list", [{ name: "Red" }, null]],
        ["raw", { team_name: "Red", members: [{}] }],
        ["status", { deleted: true }],
        ["envelope", { total: 1, page: { rows: [ASH] } }],
        ["misplaced", { name: ASH }],
        ["instances", { members: [MAPPED_ASH], by: MAPPED_ASH }],
        ["document", { name: "Red", members: [ASH] }],
      ])("%s data is sent, less what is hidden", async (result, body) => {
        expect(await get(`/${route}/${result}`)).toEqual([200, body]);
      });

      // class-transformer takes such a number apart.
      if (name === "alone")
        test("an exact number keeps its digits", async () => {
          expect((await client.get(`/${route}/exact`)).text).toBe(
            '{"last":{"id":9007199254740993,"amount":0.1000000000000000055}}',
          );
        });

      test.each(["broken", "circular"])("%s data is a 500", async (result) => {
        expect((await client.get(`/${route}/${result}`)).status).toBe(500);
      });
    });

    test.each(["missing", "null", "date", "status"])("@JsonResponse refuses %s", async (result) => {
      expect((await client.get(`/declared/${result}`)).status).toBe(500);
    });

    test("a documented class hides its members, and the handler's object keeps them", async () => {
      expect(await get("/documented")).toEqual([200, { name: null }]);
      expect(await get("/stored")).toEqual([200, { hasPin: true }]);
    });

    test("the fields of the call's groups are sent", async () => {
      expect(await get("/grouped")).toEqual([200, { ...ASH, name: null, email: "a@b.example" }]);
    });

    test("a class of optional fields does not make {} of other data", async () => {
      expect(await get("/loose")).toEqual([200, { rows: [{ name: "Ash" }] }]);
    });

    test("an instance of a subclass keeps its fields, unless the options drop extras", async () => {
      expect(await get("/subclass")).toEqual([200, { ...MAPPED_ASH, level: 9 }]);
      expect(await get("/narrowed")).toEqual([200, MAPPED_ASH]);
    });

    if (name === "serialized") {
      test("the serializer still masks a value by @Transform", async () => {
        expect(await get("/masked")).toEqual([200, { card: "****" }]);
      });

      test("the rows in a map lose what is hidden", async () => {
        expect(await get("/map")).toEqual([200, { lead: ASH }]);
      });

      test("what the serializer is told to leave out of a row stays out", async () => {
        expect(await get("/half-moved")).toEqual([200, { name: "Ash" }]);
        expect(await get("/listed")).toEqual([200, [{ name: "Ash" }]]);
        expect(await get("/unmoved")).toEqual([200, { name: null }]);
        expect(await get("/closed")).toEqual([200, { name: "Ash", role: null }]);
      });
    }

    test("one warning names the handler, the class and the reason", async () => {
      await stack.loggedWarnings();
      await Promise.all([get("/once"), get("/once")]);
      expect(await stack.loggedWarnings()).toEqual([
        expect.stringMatching(/MisfitController\.once .* as Team[^]*@JsonResponse[^]*team_name/),
      ]);
    });
  });
}
