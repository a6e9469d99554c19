import { once } from "node:events";
import { ApolloDriver } from "@nestjs/apollo";
import {
  type ArgumentsHost,
  ForbiddenException,
  UseFilters,
  UseGuards,
  UsePipes,
} from "@nestjs/common";
import { Args, GraphQLModule, Mutation, Query, Resolver } from "@nestjs/graphql";
import { WsAdapter } from "@nestjs/platform-ws";
import { MessageBody, SubscribeMessage, WebSocketGateway, WsException } from "@nestjs/websockets";
import { JsonMapperModule, JsonMapperPipe, JsonResponse } from "classlike/nestjs";
import { WebSocket } from "ws";
import { Account, account, PASSWORD, row } from "../apps/accounts.js";
import { serve } from "./serve.js";

const ASH = { user_name: "Ash", role: "admin" };

describe("a gateway", () => {
  const refusals: unknown[] = [];

  @WebSocketGateway()
  class Gateway {
    @SubscribeMessage("join")
    @UsePipes(JsonMapperPipe)
    @JsonResponse(Account)
    join(@MessageBody() joining: Account) {
      return { event: joining.constructor.name, data: joining };
    }

    @SubscribeMessage("rows") @JsonResponse([Account]) rows() {
      return new Set([row()]);
    }

    @SubscribeMessage("guarded")
    @UseGuards({ canActivate: () => Promise.reject(new WsException({ by: account() })) })
    @UseFilters({
      catch: (thrown: WsException, host: ArgumentsHost) =>
        host.switchToWs().getClient<WebSocket>().send(JSON.stringify(thrown.getError())),
    })
    guarded() {}

    @SubscribeMessage("unmapped") unmapped(@MessageBody() _: Account): Account {
      return account();
    }
  }

  const exceptionFactory = ({ issues }: { issues: readonly object[] }) => {
    refusals.push(...issues);
    return new WsException({ issues });
  };
  const client = serve(
    { imports: [JsonMapperModule.forRoot({ exceptionFactory })], providers: [Gateway] },
    (app) => app.useWebSocketAdapter(new WsAdapter(app)),
  );

  /** The first reply to these messages. */
  async function send(...messages: [event: string, data?: unknown][]) {
    const socket = new WebSocket(`ws://127.0.0.1:${client.port}`);
    await once(socket, "open");
    for (const [event, data] of messages) socket.send(JSON.stringify({ event, data }));
    const [reply] = await once(socket, "message");
    socket.close();
    return JSON.parse(String(reply));
  }

  test("gets an instance from the pipe, and has its reply mapped", async () => {
    expect(await send(["join", { ...ASH, pass_word: "x" }])).toEqual({
      event: "Account",
      data: ASH,
    });
    expect(await send(["rows"])).toEqual([ASH]);
  });

  test("has an instance in what a guard throws mapped", async () => {
    expect(await send(["guarded"])).toEqual({ by: ASH });
  });

  test("has a bad payload refused", async () => {
    await send(["join", ASH], ["rows"]);
    expect(refusals).toMatchObject([{ path: ["pass_word"], code: "missing_key" }]);
  });

  test("that does not opt in is named at start-up", () => {
    expect(client.warnings).toEqual([
      expect.stringMatching(
        /^Gateway\.unmapped takes .*\n.*@UsePipes\(JsonMapperPipe\).*\nGateway\.unmapped returns .*\n.*@JsonResponse\(Account\) on it\.$/,
      ),
    ]);
  });
});

describe("a resolver", () => {
  const typeDefs = `
    input NewAccount { user_name: String!, pass_word: String! }
    type Account { user_name: String, name: String, password: String }
    type Query { declared: Account, untouched(id: Int): Account, guarded: Int, thrown: Int }
    type Mutation { join(input: NewAccount!): String, unmapped(input: NewAccount!): String }
  `;

  function refuse(): never {
    throw new ForbiddenException({ statusCode: 403, by: account() });
  }

  @Resolver()
  class AccountResolver {
    @Query() @JsonResponse(Account) declared() {
      return row();
    }
    @Query() untouched(@Args("id") _: number) {
      return account();
    }
    @Query() @UseGuards({ canActivate: refuse }) guarded() {}
    @Query() thrown() {
      refuse();
    }
    @Mutation() @UsePipes(JsonMapperPipe) join(@Args("input") joining: Account) {
      return `${joining.constructor.name} ${joining.name}`;
    }
    @Mutation() unmapped(@Args("input") joining: Account) {
      return Object.keys(joining).join();
    }
  }

  const client = serve({
    imports: [
      JsonMapperModule.forRoot(),
      GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, playground: false }),
    ],
    providers: [AccountResolver],
  });
  const ask = async (query: string) => (await client.post("/graphql", { query })).body;
  const call = (field: string, name: string) =>
    ask(`mutation { ${field}(input: { user_name: "${name}", pass_word: "x" }) }`);

  test("has its result mapped under @JsonResponse alone", async () => {
    expect(await ask("{ declared { user_name password } untouched { name } }")).toEqual({
      data: { declared: { user_name: "Ash", password: null }, untouched: { name: "Ash" } },
    });
  });

  test.each(["guarded", "thrown"])(
    "has an instance in the exception of %s mapped",
    async (field) => {
      const answer = await ask(`{ ${field} }`);
      expect(answer).toMatchObject({ errors: [{ extensions: { originalError: { by: ASH } } }] });
      expect(JSON.stringify(answer)).not.toContain(PASSWORD);
    },
  );

  test("gets a checked instance from the pipe", async () => {
    expect(await call("join", "Ash")).toEqual({ data: { join: "Account Ash" } });
    expect(await call("join", "A")).toMatchObject({
      errors: [{ extensions: { originalError: { issues: [{ path: ["input", "user_name"] }] } } }],
    });
  });

  test("that does not opt in is left alone, and named at start-up", async () => {
    expect(await call("unmapped", "A")).toEqual({ data: { unmapped: "user_name,pass_word" } });
    expect(client.warnings).toEqual([
      expect.stringMatching(/^AccountResolver\.unmapped takes .*\n.*$/),
    ]);
  });
});
