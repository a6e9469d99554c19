import { Readable } from "node:stream";
import {
  type ArgumentsHost,
  type CallHandler,
  Catch,
  ClassSerializerInterceptor,
  Controller,
  type ExceptionFilter,
  type ExecutionContext,
  Get,
  Header,
  HttpCode,
  type NestInterceptor,
  Post,
  Redirect,
  Res,
  SerializeOptions,
  Sse,
  StreamableFile,
  UseFilters,
  UseInterceptors,
} from "@nestjs/common";
import { APP_INTERCEPTOR } from "@nestjs/core";
import { ObjectId } from "bson";
import { MappingError, Prop, t } from "classlike";
import { JsonMapperModule, JsonResponse } from "classlike/nestjs";
import { concat, map, of, timer } from "rxjs";
import { application } from "../server/application.js";
import { Cursor, Entity, Hidden, Roster, Wrapper } from "./holders.js";
import { ash, Ball, Item, Move, Page, Region, Trainer, transfer } from "./models.js";

/** What the responses of Express and Fastify share. */
interface Response {
  status(code: number): Response;
  header(name: string, value: string): Response;
  send(body: unknown): unknown;
}

/** Replaces the method and copies no metadata, as decorators for transactions and tracing may. */
const Traced: MethodDecorator = (_prototype, _key, descriptor: PropertyDescriptor) => {
  const method = descriptor.value;
  descriptor.value = function (this: unknown) {
    return method.call(this);
  };
};

class Destination {
  @Prop("link") url: string = "/elsewhere";
}

@Catch(MappingError)
class TellingFilter implements ExceptionFilter {
  catch(error: MappingError, host: ArgumentsHost) {
    host.switchToHttp().getResponse<Response>().status(400).send(error.message);
  }
}

const ROW = { name: "Ash", pin: "1234", salary: 5, passwordHash: "x" };
const broken = () => Object.assign(new Move(), { name: "Jab", power: NaN });

@Controller()
class ResponseController {
  @Get("instance") async instance() {
    return ash();
  }

  @Get("observable") observable() {
    return of([ash(), ash()]);
  }

  @Get("envelope") envelope() {
    const shared = ash();
    return {
      id: new ObjectId("0123456789abcdef01234567"),
      absent: undefined,
      ratio: NaN,
      at: new Date(0),
      data: [shared, undefined, "text", { shared }],
    };
  }

  @Get("holders") holders() {
    return [
      new Wrapper(ash()),
      new Hidden(ash()),
      new Set([ash()]),
      new Map([[Region.Kanto, ash()]]),
    ];
  }

  @Get("odd-holders") oddHolders() {
    return [new Cursor(), Roster.of(ash(), ash()), Object.assign(new Array(2), { 1: ash() })];
  }

  @Get("shadowed") shadowed() {
    return Object.assign(ash(), { constructor: "from a request" });
  }

  @Get("self-describing") selfDescribing() {
    return {
      owner: ash(),
      toJSON() {
        return this;
      },
    };
  }

  @Get("holes") holes() {
    return new Array(2);
  }

  @Get("unmapped-cycle")
  @SerializeOptions({ enableCircularCheck: true })
  unmappedCycle() {
    const loop = { id: 1, self: {} };
    loop.self = loop;
    return { data: ash(), loop };
  }

  @Get("broken-cycle")
  @SerializeOptions({ enableCircularCheck: true })
  brokenCycle() {
    return this.cycle();
  }

  @Get("traced")
  @Traced
  @JsonResponse(Trainer)
  traced() {
    return ROW;
  }

  @Get("exact") exact() {
    return { data: transfer() };
  }

  @Get("cycle") cycle() {
    const envelope = { data: ash(), self: {} };
    envelope.self = envelope;
    return envelope;
  }

  @Get("not-modified")
  @JsonResponse(Trainer)
  notModified(@Res({ passthrough: true }) response: Response) {
    response.status(304);
  }

  @Get("region") region() {
    return Region.Kanto;
  }

  @Get("unmapped") unmapped() {
    return { wrapper: new Wrapper(NaN), hidden: new Hidden(1), set: new Set([1]) };
  }

  @Get("text") text() {
    return 'a "text"';
  }

  @Get("nothing") nothing() {}

  @Get("file") file() {
    return new StreamableFile(Readable.from(["a,b"]), { type: "text/csv" });
  }

  @Get("redirect")
  @Redirect("/default")
  redirect() {
    return new Destination();
  }

  @Get("own")
  @JsonResponse(Trainer)
  own(@Res() response: Response) {
    response.status(202).send("by hand");
  }

  @Post("decorated")
  @HttpCode(202)
  @Header("Content-Type", "application/vnd.api+json")
  @Header("X-Region", "kanto")
  decorated() {
    return ash();
  }

  @Post("passthrough") passthrough(@Res({ passthrough: true }) response: Response) {
    response
      .status(202)
      .header("Content-Type", "application/vnd.api+json")
      .header("X-Region", "kanto");
    return ash();
  }

  @Get("rows")
  @JsonResponse(t.generic(Page, Trainer))
  rows() {
    return { items: [ROW], cursor: "internal" };
  }

  @Get("staff")
  @JsonResponse([Trainer], { groups: ["staff"] })
  staff() {
    return [ROW];
  }

  @Get("item")
  @JsonResponse(Item)
  item() {
    return Object.assign(new Ball(), { catchRate: 2 });
  }

  @Get("null")
  @JsonResponse(t.nullable(Trainer))
  null() {
    return null;
  }

  @Get("broken")
  @UseFilters(TellingFilter)
  broken() {
    return { data: broken() };
  }

  @Get("broken-row")
  @JsonResponse(Trainer)
  brokenRow() {
    return {};
  }

  @Get("entity")
  @UseInterceptors(ClassSerializerInterceptor)
  entity() {
    return new Entity();
  }

  @Sse("events") events() {
    return of(
      { id: "a", type: "joined", data: ash() },
      { data: "text" },
      { type: "ping" },
      { data: transfer() },
      ash(),
    );
  }

  @Sse("events/rows")
  @JsonResponse(Trainer)
  rowEvents() {
    return of({ data: ROW });
  }

  @Sse("events/broken") brokenEvents() {
    return concat(of({ data: ash() }), timer(10).pipe(map(() => ({ data: broken() }))));
  }
}

class Wrapping implements NestInterceptor {
  intercept(_context: ExecutionContext, next: CallHandler) {
    return next.handle().pipe(map((result: object) => ({ data: { ...result }, by: ash() })));
  }
}

class Watching implements NestInterceptor {
  intercept(_context: ExecutionContext, next: CallHandler) {
    return next.handle();
  }
}

const withGlobal = (...interceptors: (new (...args: never[]) => NestInterceptor)[]) =>
  application({
    imports: [JsonMapperModule.forRoot()],
    controllers: [ResponseController],
    providers: interceptors.map((useClass) => ({ provide: APP_INTERCEPTOR, useClass })),
  });

export const alone = withGlobal();
export const watched = withGlobal(Watching);
export const wrapped = withGlobal(Wrapping);
export const serialized = withGlobal(ClassSerializerInterceptor);
