import { sValidator } from "@hono/standard-validator";
import { JsonMapper, Prop, t } from "classlike";
import { Hono } from "hono";

const mapper = new JsonMapper();

class Move {
  @Prop("move_name") name!: string;
  @Prop(t.int({ min: 1 })) power = 40;

  shout(): string {
    return `${this.name} hits for ${this.power}!`;
  }
}

describe("in Hono", () => {
  const app = new Hono()
    .post("/", sValidator("json", mapper.schema(Move)), (c) => c.text(c.req.valid("json").shout()))
    .get("/", sValidator("query", mapper.schema(Move, { coerce: true })), (c) =>
      c.text(c.req.valid("query").shout()),
    );
  const post = (body: object) =>
    app.request("/", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });

  test("a body arrives as an instance", async () => {
    expect(await (await post({ move_name: "Jab" })).text()).toBe("Jab hits for 40!");
  });

  test("a query is coerced", async () => {
    expect(await (await app.request("/?move_name=Jab&power=7")).text()).toBe("Jab hits for 7!");
  });

  test("a bad body is a 400 with every issue", async () => {
    const response = await post({ power: 0 });
    expect(response.status).toBe(400);
    expect((await response.json()).error).toMatchObject([
      { path: ["move_name"], message: "is missing" },
      { path: ["power"], message: "expected at least 1, got 0" },
    ]);
  });
});

describe("Standard JSON Schema", () => {
  const { input, output } = mapper.schema([Move])["~standard"].jsonSchema;

  test("describes both directions", () => {
    expect(input({ target: "draft-07" })).toEqual(
      mapper.jsonSchema([Move], { target: "draft-07" }),
    );
    expect(output({ target: "draft-2020-12" })).toEqual(
      mapper.jsonSchema([Move], { io: "output" }),
    );
  });

  test("names OpenAPI definitions so that merging them loses none", () => {
    const namesOf = (side: typeof input) =>
      Object.keys(side({ target: "openapi-3.0" }).definitions!);
    expect([input, output, input].map(namesOf)).toEqual([["Move"], ["MoveOutput"], ["Move"]]);
  });

  test("throws for a target that it does not know, as the standard asks", () => {
    expect(() => input({ target: "draft-04" })).toThrow(TypeError);
  });
});
