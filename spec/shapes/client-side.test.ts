import { JsonMapper, ObjectLike, Prop, t } from "classlike";
import { engines, errorOf } from "../support/engines.js";
import { placesOf } from "./places.js";

class Account {
  @Prop({ readOnly: true }) id!: number;
  @Prop() name!: string;
  @Prop(t.string({ minLength: 8 }), { writeOnly: true }) password!: string;
}

describe.each(engines)('side: "client" on the $name', ({ mapper: server, mapperWith }) => {
  const client = mapperWith({ side: "client" });
  const draft = Object.assign(new Account(), { id: 0, name: "Ash", password: "pikachu25" });

  test("sends what a server reads, and reads what it sends", () => {
    const request = client.stringify(draft);
    expect(request).toBe('{"name":"Ash","password":"pikachu25"}');
    expect(client.toJSON([draft])).toEqual([JSON.parse(request)]);
    const stored = Object.assign(server.parse(Account, request), { id: 7 });
    expect(client.parse(Account, server.stringify(stored))).toEqual({ id: 7, name: "Ash" });
  });

  test("requires a readOnly field, and passes over a writeOnly one", () => {
    const strict = mapperWith({ side: "client", unknownKeys: "reject" });
    expect(placesOf(strict.tryFromJSON(Account, { name: "", password: 1 }))).toEqual([
      "id missing_key",
    ]);
  });

  test("shows no writeOnly value in an error", () => {
    const error = errorOf(() => client.stringify({ ...draft, password: "hunter2" }, Account));
    expect(error.issues).toMatchObject([{ path: ["password"], code: "invalid_length" }]);
    expect(error.message).not.toContain("hunter2");
  });

  test("applies to views, patches, flattened classes and subclasses", () => {
    expect(client.toJSON(draft, t.omit(Account, ["name"]))).toEqual({ password: "pikachu25" });
    const account = client.fromJSON(Account, { id: 1, name: "Ash" });
    expect(client.patch(account, { id: 2, password: "x" })).toEqual({ id: 2, name: "Ash" });

    @ObjectLike({})
    class Admin extends Account {}
    class Invite {
      @Prop({ flatten: true }) account!: Account;
    }
    const admin = Object.assign(new Admin(), draft);
    expect(client.toJSON({ account: admin }, Invite)).toEqual(client.toJSON(draft));
  });

  test("reads a form as the request that it will be", () => {
    const form = new URLSearchParams("id=1&name=Ash&password=pikachu25");
    const account = client.fromJSON(Account, form, { coerce: "form" });
    expect(account).toEqual({ name: "Ash", password: "pikachu25" });
  });

  test("swaps the schemas", () => {
    expect(client.jsonSchema(Account).required).toEqual(["id", "name"]);
    expect(client.jsonSchema(Account, { io: "output" }).required).toEqual(["name", "password"]);
  });
});

test("any other side is a TypeError", () => {
  expect(() => new JsonMapper({ side: "browser" as "client" })).toThrow(TypeError);
});
