// Each assumption of lib/nestjs/internals, tried on the real thing through the library's own code.
import * as nest from "@nestjs/common";
import { ApplicationConfig, ModulesContainer, NestFactory } from "@nestjs/core";
import { MessagePattern, Payload, RpcException, Transport } from "@nestjs/microservices";
import * as swagger from "@nestjs/swagger";
import { Exclude, Expose, Transform, Type } from "class-transformer";
import { IsEmail, validateSync } from "class-validator";
import { isDeepStrictEqual } from "node:util";
import { TransformerStorage } from "classlike/internals/class-transformer.js";
import { copyRules, membersWithRules, skipRules } from "classlike/internals/class-validator.js";
import * as container from "classlike/internals/container.js";
import { bodyOf, replaceBody } from "classlike/internals/exceptions.js";
import { beforeFilters } from "classlike/internals/filters.js";
import { afterGuards } from "classlike/internals/guards.js";
import { onIsolatedMicroservice } from "classlike/internals/hybrid.js";
import { nestDerivationOf } from "classlike/internals/mapped-types.js";
import { nestStreamsIterables } from "classlike/internals/platform.js";
import * as routes from "classlike/internals/routes.js";
import { serializeOptionsOf, serializerDefaultsOf } from "classlike/internals/serializer.js";
import * as described from "classlike/internals/swagger.js";
import * as validation from "classlike/internals/validation-pipe.js";
import { application, moduleOf, usualOptions } from "../server/application.js";
import { Account } from "./accounts.js";

const Custom = nest.createParamDecorator(() => 1);
const watcher = { intercept: (_: unknown, next: nest.CallHandler) => next.handle() };

@nest.Controller()
class Sample {
  @nest.Post()
  @nest.HttpCode(202)
  @nest.UsePipes(nest.ValidationPipe)
  @nest.UseInterceptors(watcher)
  @nest.SerializeOptions({ groups: ["a"] })
  @swagger.ApiResponse({ status: 202, type: [Account] })
  route(@nest.Body() _a: Account, @nest.Query("q") _b: string, @Custom() _c: number) {}

  @nest.Get("own") own(@nest.Res() _response: unknown) {}
  @nest.Sse("events") events() {}
  @nest.Get("items") async *items() {
    yield "streamed";
  }
  @MessagePattern("m") message(@Payload() _a: Account) {}
}

class Decorated {
  @Exclude() @IsEmail() @swagger.ApiProperty({ description: "d" }) a!: string;
  @Expose() @Transform(() => 1) @Type(() => Account) b!: Account;
}

const { route, own, events, message } = Sample.prototype;
const same = isDeepStrictEqual;
const create = () => NestFactory.create(moduleOf({ controllers: [Sample] }), usualOptions);

const ASSUMPTIONS: Record<string, () => boolean | Promise<boolean>> = {
  "routes.ts: how a route and a message are marked": () =>
    same([route, message].map(routes.transportsOf), [["http"], ["rpc"]]),
  "routes.ts: what parameter decorators record": () =>
    same(
      routes.parametersOf(Sample, "route", route).map((it) => [it.source, it.name, it.metatype]),
      [
        ["body", undefined, Account],
        ["query", "q", String],
        ["custom", undefined, Number],
      ],
    ) && routes.parametersOf(Sample, "message", message)[0]?.source === "body",
  "routes.ts: the status, @Res() and @Sse()": () =>
    routes.successStatusOf(route) === 202 &&
    !routes.sendsResult(Sample, "own", own) &&
    routes.sendsEvents(events),
  "routes.ts: where pipes and interceptors are listed": () =>
    routes.pipesOn(route)[0] === nest.ValidationPipe && routes.interceptorsOn(route)[0] === watcher,
  "container.ts: where controllers and built pipes are kept": async () => {
    const app = await create();
    const [modules, pipe] = [app.get(ModulesContainer), new nest.ParseIntPipe()];
    const config = new ApplicationConfig();
    config.useGlobalPipes(pipe);
    return (
      container.controllersIn(modules).includes(Sample) &&
      new Map(container.enhancersIn(modules)).get(nest.ValidationPipe) instanceof
        nest.ValidationPipe &&
      same(container.globalPipesOf(config), [pipe])
    );
  },
  "hybrid.ts: connectMicroservice is a method of NestApplication": async () => {
    const [app, calls] = [await create(), [] as unknown[]];
    onIsolatedMicroservice(app.get(ModulesContainer), () => calls.push(1));
    app.connectMicroservice({ transport: Transport.TCP });
    return calls.length === 1;
  },
  "platform.ts: which versions stream an async iterable": async () => {
    const port = await application({ controllers: [Sample] })();
    const text = await (await fetch(`http://127.0.0.1:${port}/items`)).text();
    return nestStreamsIterables === (text === "streamed");
  },
  "filters.ts: an ExceptionsHandler knows its adapter, and gets each exception": async () => {
    const seen: unknown[] = [];
    const setUp = (app: nest.INestApplication) =>
      beforeFilters(app.getHttpAdapter(), (thrown) => (seen.push(thrown), thrown));
    const port = await application({}, { setUp })();
    await fetch(`http://127.0.0.1:${port}/missing`);
    return seen[0] instanceof nest.NotFoundException;
  },
  "guards.ts: a GuardsConsumer runs the guards, and is given the instance": async () => {
    @nest.Controller()
    class Guarded {
      @nest.Get() @nest.UseGuards({ canActivate: () => Promise.reject(new Error()) }) get() {}
    }
    afterGuards(Guarded, () => new nest.GoneException());
    const port = await application({ controllers: [Guarded] })();
    return (await fetch(`http://127.0.0.1:${port}`)).status === 410;
  },
  "exceptions.ts: where an exception keeps its body": () => {
    const [http, rpc] = [new nest.HttpException("a", 400), new RpcException("a")];
    for (const each of [http, rpc]) replaceBody(each, `${bodyOf(each)}b`);
    return http.getResponse() === "ab" && rpc.getError() === "ab";
  },
  "serializer.ts: where the serializer's options are kept": () =>
    same(serializeOptionsOf(Sample, route), { groups: ["a"] }) &&
    same(serializerDefaultsOf(new nest.ClassSerializerInterceptor({}, { groups: [] })), {
      groups: [],
    }),
  "validation-pipe.ts: where a ValidationPipe keeps its options": () => {
    const pipe = new nest.ValidationPipe({
      expectedType: Account,
      validateCustomDecorators: true,
      errorHttpStatusCode: 422,
      disableErrorMessages: true,
      whitelist: true,
    });
    const { validatorOptions, ...settings } = validation.settingsOf(pipe);
    return (
      validation.expectedTypeOf(pipe) === Account &&
      validation.validatesCustomArguments(pipe) &&
      validatorOptions?.whitelist === true &&
      same(Object.values(settings), [422, true, false])
    );
  },
  "validation-pipe.ts: transform checks through validate": () =>
    validation.checkRules(new nest.ValidationPipe(), [new Decorated()]).then(
      () => false,
      (thrown) => thrown instanceof nest.BadRequestException,
    ),
  "validation-pipe.ts: a ParseArrayPipe has its options and a ValidationPipe": () => {
    const pipe = new nest.ParseArrayPipe({ items: Account });
    const inner = validation.validationPipesIn(pipe);
    return validation.itemTypeOf(pipe) === Account && inner[0] === pipe["validationPipe"];
  },
  "mapped-types.ts: how Nest's helpers name their classes and copy defaults": () =>
    [
      swagger.PartialType(Account),
      swagger.PickType(Account, ["name"]),
      swagger.OmitType(Account, ["name"]),
      swagger.IntersectionType(Account, Decorated),
    ].every((type) => same(nestDerivationOf(type)?.sources, [Account])),
  "class-validator.ts: where rules are kept, and their form": () => {
    class Copy {}
    copyRules(Decorated, Copy, () => true);
    const before = validateSync(new Copy()).length;
    skipRules(Copy, (value) => value === undefined);
    return same([membersWithRules(Copy), before, validateSync(new Copy())], [["a"], 1, []]);
  },
  "class-transformer.ts: where decorators are kept": () =>
    same(
      new TransformerStorage().entriesOf(Decorated).map(({ decorator }) => decorator),
      ["@Exclude", "@Expose", "@Transform", "@Type"],
    ),
  "swagger.ts: what its decorators record": () =>
    described.apiPropertyOf(Decorated, "a").description === "d" &&
    same(described.membersWithApiProperty(Decorated), ["a"]) &&
    described.documentedResponse({ owner: Sample, key: "route", method: route }, 202)?.type ===
      Account,
  "swagger.ts: it asks Reflect.getMetadata for the properties of each class": async () => {
    const [app, config] = [await create(), new swagger.DocumentBuilder().build()];
    const [, met] = described.withMappedClassesBlank(() =>
      swagger.SwaggerModule.createDocument(app, config),
    );
    return same(met, [Account]);
  },
};

@nest.Controller()
class AssumptionController {
  @nest.Get("broken") async broken() {
    const broken = [];
    for (const [name, holds] of Object.entries(ASSUMPTIONS)) {
      const outcome = await Promise.resolve().then(holds).catch(String);
      if (outcome !== true) broken.push(`lib/nestjs/internals/${name}: ${outcome}`);
    }
    return broken;
  }
}

export const app = application({ controllers: [AssumptionController] });
