import { refusalOf } from "../harness/client.js";
import type { Stack } from "../harness/stack.js";

const GOOD = {
  e_mail: "ash@example.com",
  home_page: "https://example.com/",
  level: 4,
  badges: [{ badge_name: "Boulder" }],
};
const SHOWN = "'SignUp' 'ash@example.com' 'example.com' 8";
const AGAINST_RULES = { ...GOOD, e_mail: "ash", badges: [{ badge_name: "B" }] };

export function validation(stack: Stack): void {
  const places = ["globalBefore", "globalAfter", "onController", "routeBefore", "routeAfter"];

  describe.each(places)("with transform and whitelist, as %s", (name) => {
    const client = stack.serve("validation", name);

    test("maps nothing twice, and strips no field", async () => {
      expect((await client.post("/sign-up", GOOD)).text).toBe(SHOWN);
      expect((await client.post("/levels", [4])).text).toBe("[ 8 ]");
      expect((await client.post("/badges?n=4", GOOD.badges)).text).toBe(
        "[ Badge { name: 'Boulder' } ] 8",
      );
    });

    test("checks its rules on the instance, and throws its own exception", async () => {
      expect(await client.post("/sign-up", AGAINST_RULES)).toMatchObject({
        status: 422,
        body: { message: ["email", "badges"] },
      });
      expect(await client.post("/badges?n=4", AGAINST_RULES.badges)).toMatchObject({
        status: 422,
        body: { message: ["name"] },
      });
    });

    test("finds the instances in any collection", async () => {
      expect(await client.post("/cases", { a: { b: AGAINST_RULES.badges } })).toMatchObject({
        status: 422,
        body: { message: ["name"] },
      });
    });

    test("leaves bad JSON to the mapper", async () => {
      expect(refusalOf(await client.post("/sign-up", { ...GOOD, e_mail: 5 }))).toEqual([
        "e_mail invalid_type",
      ]);
    });

    test("treats other classes as ever", async () => {
      expect((await client.post("/legacy", { count: 1 })).text).toBe("Legacy { count: 1 }");
      expect((await client.post("/legacy", { count: 1, extra: 1 })).status).toBe(422);
    });
  });

  describe("with whitelist alone", () => {
    const client = stack.serve("validation", "whitelistOnly");

    test("leaves the instance an instance, and words its errors as ever", async () => {
      expect((await client.post("/sign-up", GOOD)).text).toBe(SHOWN);
      expect((await client.post("/sign-up", AGAINST_RULES)).body).toMatchObject({
        statusCode: 400,
        message: [
          "email must be an email",
          expect.stringMatching(/^badges\.0\.name must be longer/),
        ],
      });
    });
  });
}
