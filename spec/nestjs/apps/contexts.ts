import type { Server } from "node:net";
import {
  Body,
  Catch,
  Controller,
  Get,
  type INestMicroservice,
  Injectable,
  UseFilters,
  UseGuards,
} from "@nestjs/common";
import { ROUTE_ARGS_METADATA } from "@nestjs/common/constants.js";
import { ExternalContextCreator, NestFactory } from "@nestjs/core";
import { MessagePattern, Payload, RpcException, Transport } from "@nestjs/microservices";
import { MappingError } from "classlike";
import { JsonBody, JsonMapperModule, JsonResponse } from "classlike/nestjs";
import { of, throwError } from "rxjs";
import {
  type Application,
  application,
  moduleOf,
  portOf,
  usualOptions,
} from "../server/application.js";
import { ash, Move, show, Trainer } from "./models.js";

@Catch(MappingError)
class IssuesFilter {
  catch({ issues }: MappingError) {
    return throwError(() => ({ issues }));
  }
}

@Controller()
@UseFilters(IssuesFilter)
class MessageController {
  @MessagePattern("learn") learn(@Payload() move: Move) {
    return { got: show(move), by: ash() };
  }

  @MessagePattern("rows")
  @JsonResponse(Trainer)
  rows(@JsonBody([Move]) moves: Move[]) {
    return of(...moves);
  }

  @MessagePattern("guarded")
  @UseGuards({ canActivate: () => Promise.reject(new RpcException({ by: ash() })) })
  guarded() {}

  @MessagePattern("broken") broken() {
    return new Trainer();
  }
}

export const microservice: Application = async () => {
  const module = moduleOf({
    imports: [JsonMapperModule.forRoot()],
    controllers: [MessageController],
  });
  const app = await NestFactory.createMicroservice(module, {
    ...usualOptions,
    transport: Transport.TCP,
    options: { host: "127.0.0.1", port: 0 },
  });
  await app.listen();
  return portOf(netServerOf(app));
};

/** Nest 10 has no `unwrap`. */
function netServerOf(app: INestMicroservice): Server {
  return app.unwrap?.<Server>() ?? Reflect.get(app, "server").server;
}

@Injectable()
class Resolver {
  // `@Args()` of @nestjs/graphql records just what `@Body()` does.
  resolve(@Body() move: Move) {
    return [show(move), ash()];
  }
}

@Controller()
class ForeignController {
  constructor(
    private readonly contexts: ExternalContextCreator,
    private readonly resolver: Resolver,
  ) {}

  /** Calls the resolver through the global pipes and interceptors, as @nestjs/graphql does. */
  @Get("foreign") async foreign() {
    const resolve = this.contexts.create(
      this.resolver as never,
      this.resolver.resolve as never,
      "resolve",
      ROUTE_ARGS_METADATA,
      { exchangeKeyForValue: (_kind, _data, [value]: unknown[]) => value },
      undefined,
      undefined,
      undefined,
      "graphql",
    );
    return show(await resolve({ name: "Jab" }), await resolve(undefined));
  }
}

export const foreign = application({
  imports: [JsonMapperModule.forRoot()],
  controllers: [ForeignController],
  providers: [Resolver],
});
