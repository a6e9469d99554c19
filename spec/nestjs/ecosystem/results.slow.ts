import * as mikro from "@mikro-orm/core";
import { MikroORM } from "@mikro-orm/libsql";
import { CacheInterceptor, CacheModule } from "@nestjs/cache-manager";
import { Body, Controller, Get, Post, UseInterceptors } from "@nestjs/common";
import { OmitType } from "@nestjs/mapped-types";
import { Exclude } from "class-transformer";
import { Prop, t } from "classlike";
import { JsonBody, JsonMapperModule, JsonResponse } from "classlike/nestjs";
import { connect, disconnect, model, Schema } from "mongoose";
import { Account, account, row } from "../apps/accounts.js";
import { serve } from "./serve.js";

const ASH = { user_name: "Ash", role: "admin" };
const imports = [JsonMapperModule.forRoot({ strict: true })];

describe("MikroORM", () => {
  @mikro.Entity()
  class Member {
    @mikro.PrimaryKey() id!: number;
    @mikro.Property() @Prop("member_name") name!: string;
    @mikro.Property() @Prop({ writeOnly: true }) password!: string;
    @mikro.ManyToOne(() => Club, { ref: true }) club!: mikro.Ref<Club>;
  }

  @mikro.Entity()
  class Club {
    @mikro.PrimaryKey() @Prop("club_id", t.int()) id!: number;
    @mikro.Property() pin!: string;
    @mikro.OneToMany(() => Member, "club") members = new mikro.Collection<Member>(this);
  }

  let orm: MikroORM;
  const club = () => orm.em.fork().findOneOrFail(Club, 1, { populate: ["members"] });
  const member = () => orm.em.fork().findOneOrFail(Member, 1);

  beforeAll(async () => {
    orm = await MikroORM.init({ entities: [Member, Club], dbName: ":memory:" });
    await orm.schema.createSchema();
    await orm.em.insert(Club, { id: 1, pin: "1234" });
    await orm.em.insert(Member, { id: 1, name: "Ash", password: "hunter2", club: 1 });
  }, 60_000);
  afterAll(() => orm.close());

  @Controller()
  class Routes {
    @Get("collection") async collection() {
      return { all: (await club()).members };
    }
    @Get("declared") @JsonResponse([Member]) async declared() {
      return (await club()).members;
    }
    @Get("ref") async ref() {
      return (await club()).members[0]?.club;
    }
    @Get("unloaded") async unloaded() {
      return { club: (await member()).club };
    }
  }
  const client = serve({ imports, controllers: [Routes] });

  test.each([
    ["/collection", { all: [{ member_name: "Ash" }] }],
    ["/declared", [{ member_name: "Ash" }]],
    ["/ref", { club_id: 1 }],
    ["/unloaded", { club: { id: 1 } }],
  ])("%s sends no hidden column", async (path, body) => {
    expect((await client.get(path)).body).toEqual(body);
  });
});

describe("Mongoose", () => {
  const Accounts = model("Account", new Schema({ name: String, password: String, role: String }));

  beforeAll(async () => {
    await connect(process.env.MONGODB_URL as string, { dbName: "results" });
    await Accounts.create(row());
  }, 60_000);
  afterAll(() => disconnect());

  @Controller()
  class Routes {
    @Get("typed") typed(): Account {
      return Accounts.hydrate(row()) as never;
    }
    @Get("declared") @JsonResponse(Account) declared() {
      return Accounts.findOne();
    }
    @Get("lean") @JsonResponse([Account]) lean() {
      return Accounts.find().lean();
    }
    @Get("cursor") @JsonResponse([Account]) cursor() {
      return Accounts.find().cursor();
    }
  }
  const client = serve({ imports, controllers: [Routes] });

  test.each([
    ["/typed", ASH],
    ["/declared", ASH],
    ["/lean", [ASH]],
    ["/cursor", [ASH]],
  ])("a document is written as its class at %s", async (path, body) => {
    expect((await client.get(path)).body).toEqual(body);
  });
});

describe("CacheInterceptor", () => {
  let calls = 0;

  @Controller()
  @UseInterceptors(CacheInterceptor)
  class Routes {
    @Get("string") @JsonResponse(String) string() {
      return `call ${++calls}`;
    }
    @Get("instance") instance() {
      return account();
    }
  }
  const client = serve({ imports: [...imports, CacheModule.register()], controllers: [Routes] });

  test.each([
    ["/string", "call 1"],
    ["/instance", ASH],
  ])("answers %s with the same JSON on a hit", async (path, body) => {
    const [miss, hit] = [await client.get(path), await client.get(path)];
    expect([miss.body, hit.body, hit.headers.get("x-cache")]).toEqual([body, body, "HIT"]);
    expect(hit.headers.get("content-type")).toBe("application/json; charset=utf-8");
  });
});

describe("a testing module with a controller alone", () => {
  @Controller()
  class Routes {
    @Post() @JsonResponse([Account]) echo(@JsonBody([Account]) accounts: Account[]) {
      return accounts;
    }
  }
  const client = serve({ controllers: [Routes] });

  test("compiles, and maps with default options", async () => {
    expect((await client.post("/", [{ ...ASH, pass_word: "x" }])).body).toEqual([ASH]);
  });
});

describe("the audit under Jest, which has a module system of its own", () => {
  class Excluding {
    @Prop() @Exclude() password!: string;
  }

  class Update extends OmitType(Account, ["role"]) {}

  @Controller()
  class Routes {
    @Get() @JsonResponse(Excluding) get() {}
    @Post() post(@Body() _: Update) {}
  }
  const client = serve({ imports: [JsonMapperModule.forRoot()], controllers: [Routes] });

  test("finds class-transformer's decorators, and the classes of @nestjs/mapped-types", () => {
    expect(client.warnings).toEqual([
      expect.stringMatching(/@Exclude on Excluding\.password[^]*Nest's OmitType, .* of Account/),
    ]);
  });
});
