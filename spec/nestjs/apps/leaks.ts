import { Readable } from "node:stream";
import * as nest from "@nestjs/common";
import { Controller, Get, Query, SerializeOptions, UseGuards } from "@nestjs/common";
import { APP_INTERCEPTOR } from "@nestjs/core";
import { ApiOkResponse, OmitType } from "@nestjs/swagger";
import { Prop } from "classlike";
import { JsonMapperModule, JsonResponse, PartialType } from "classlike/nestjs";
import { of, tap } from "rxjs";
import { application } from "../server/application.js";
import { Account, account, row } from "./accounts.js";
import { transfer } from "./models.js";

class Admin extends Account {
  @Prop("level") level: number = 9;
}

class NestOmit extends OmitType(Account, ["email", "internal"]) {}
class OursOfNestOmit extends PartialType(NestOmit) {}

/** Its members are accessors on the prototype, as those of an ORM's document are. */
class Document {
  readonly #row = row();
  get name() {
    return this.#row.name;
  }
  get role() {
    return this.#row.role;
  }
  toJSON() {
    return this.#row;
  }
}

class Box {
  constructor(
    readonly accounts: Account[],
    readonly copy: (account: Account) => object,
  ) {}
  toJSON() {
    return { all: this.accounts.map(this.copy) };
  }
}

class Page {
  readonly items = [account()];
}

class Listing {
  readonly page = new Page();
  toJSON() {
    return this.page.items.map((each) => ({ ...each }));
  }
}

class TakenException extends nest.ConflictException {
  readonly holder = account();
  override getResponse() {
    return { by: this.holder };
  }
}

const refusing: nest.CanActivate = {
  canActivate() {
    throw new nest.ForbiddenException({ by: account() });
  },
};

@nest.Catch(nest.HttpException)
class OwnFilter {
  catch(exception: nest.HttpException, host: nest.ArgumentsHost) {
    host.switchToHttp().getResponse().status(418).send(exception.getResponse());
  }
}

const cache = new Map<string, unknown>();
const caching: nest.NestInterceptor = {
  intercept(context, next) {
    const { url } = context.switchToHttp().getRequest();
    if (cache.has(url)) return of(cache.get(url));
    return next.handle().pipe(tap((result) => cache.set(url, result)));
  },
};

let closed = 0;

@Controller()
class LeakController {
  @Get("copy") copy(): Account {
    return { ...account() };
  }
  @Get("document") document(): Account {
    return new Document() as never;
  }
  @Get("subclass") subclass(): Account {
    return Object.assign(new Admin(), row());
  }
  @Get("documented") @ApiOkResponse({ type: [Account] }) async documented() {
    return [row()];
  }
  @Get("misdocumented") @ApiOkResponse({ type: Account }) async misdocumented() {
    return { total: 1 };
  }
  @Get("typed") @SerializeOptions({ type: Account, strategy: "excludeAll" }) typed() {
    return row();
  }
  @Get("typed-list") @SerializeOptions({ type: Account, groups: ["self"] }) typedList() {
    return [row()];
  }
  @Get("typed-set") @SerializeOptions({ type: Account }) typedSet() {
    return new Set([row()]);
  }
  @Get("typed-lists") @SerializeOptions({ type: Account }) typedLists() {
    return [[], [null, row()]];
  }
  @Get("grouped") @SerializeOptions({ groups: ["self"] }) grouped() {
    return { data: account() };
  }
  @Get("nest-omit") async nestOmit() {
    return Object.assign(new NestOmit(), { name: "Ash", password: row().password });
  }
  @Get("ours-of-nest-omit") async oursOfNestOmit() {
    return Object.assign(new OursOfNestOmit(), { name: "Ash", password: row().password });
  }
  @Get("listing") listing() {
    return new Listing();
  }
  @Get("spread") spread() {
    return new Box([account()], (each) => ({ ...each }));
  }
  @Get("extended") extended() {
    return new Box([account()], (each) => ({ ...each, rank: 1 }));
  }
  @Get("chosen") chosen() {
    return new Box([account()], ({ name }) => ({ name }));
  }
  @Get("exact") exact() {
    return { role: "<b>", note: "<b>", data: transfer() };
  }
  @Get("set") @JsonResponse([Account]) set() {
    return new Set([row()]);
  }
  @Get("generator") @JsonResponse([Account]) *generator() {
    yield row();
  }

  @Get("thrown") thrown() {
    throw new nest.ConflictException({ by: account() });
  }
  @Get("thrown-subclass") thrownSubclass() {
    throw new TakenException();
  }
  @Get("guarded") @UseGuards(refusing) guarded() {}
  @Get("filtered") @nest.UseFilters(OwnFilter) filtered() {
    this.thrown();
  }
  @Get("guarded-filtered") @UseGuards(refusing) @nest.UseFilters(OwnFilter) guardedFiltered() {}
  @Get("thrown-broken") thrownBroken() {
    throw new nest.ConflictException({ code: 1, by: new Account() });
  }

  @Get("thrown-plain") thrownPlain() {
    throw { statusCode: 409, message: account() };
  }
  @Get("thrown-unmapped") thrownUnmapped() {
    throw { statusCode: 409, message: {} };
  }
  @Get("thrown-frozen") thrownFrozen() {
    throw Object.freeze({ statusCode: 409, message: [account()] });
  }
  @Get("thrown-plain-broken") thrownPlainBroken() {
    throw { statusCode: 409, message: Object.assign(account(), { name: null }) };
  }
  @Get("function") async callable() {
    return Object.assign(() => {}, { toJSON: account });
  }
  @Get("functions") async callables() {
    return { by: Object.assign(() => {}, { toJSON: () => [account()] }), skipped: account };
  }

  @Get("items") async *items() {
    yield* [account(), { by: account() }];
  }
  @Get("rows") @JsonResponse(Account) async *rows() {
    yield* [row(), row()];
  }
  @Get("row-list") @JsonResponse([Account]) rowList() {
    return Readable.from([row(), row()]);
  }
  @Get("bad-rows") @JsonResponse([Account]) async *badRows() {
    try {
      yield* [{}, row()];
    } finally {
      closed++;
    }
  }
  @Get("closed") closed() {
    return closed;
  }

  @Get("cached") @nest.UseInterceptors(caching) @JsonResponse(String) cached(
    @Query("q") q: string,
  ) {
    return q;
  }
}

@Controller("class-wide")
@SerializeOptions({ type: Account })
class SerializedController {
  @Get() one() {
    return row();
  }
  @Get("status") status() {
    return { deleted: true, raw: [] };
  }
  @Get("page") page() {
    return { rows: [row()] };
  }
}

const metadata = {
  imports: [JsonMapperModule.forRoot()],
  controllers: [LeakController, SerializedController],
};

export const alone = application(metadata);
export const serialized = application({
  ...metadata,
  providers: [{ provide: APP_INTERCEPTOR, useClass: nest.ClassSerializerInterceptor }],
});

const SCHEMA = { type: "object", properties: { user_name: { type: "string" } } };

/** Each platform is told, in its own way, to send the name alone. */
export const withOwnSerializer = application(metadata, {
  setUp(app) {
    const server = app.getHttpAdapter().getInstance();
    server.set?.("json replacer", (key: string, value: unknown) =>
      key === "role" ? undefined : value,
    );
    server.set?.("json escape", true);
    server.addHook?.("onRoute", (route: object) =>
      Object.assign(route, { schema: { response: { 200: SCHEMA } } }),
    );
  },
});
