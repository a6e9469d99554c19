import {
  Body,
  type CallHandler,
  ClassSerializerInterceptor,
  Controller,
  type ExecutionContext,
  Get,
  Injectable,
  Module,
  Post,
  Scope,
  UnprocessableEntityException,
  UseInterceptors,
  UsePipes,
} from "@nestjs/common";
import { ApplicationConfig, ModulesContainer } from "@nestjs/core";
import { JsonMapper, Prop, t } from "classlike";
import {
  JsonBody,
  JsonMapperInterceptor,
  JsonMapperModule,
  type JsonMapperModuleOptions,
  JsonMapperPipe,
  JsonResponse,
} from "classlike/nestjs";
import { map } from "rxjs";
import { application, moduleOf } from "../server/application.js";
import { ash, Move, Page, show, Trainer } from "./models.js";

class Hasher {
  constructor(private readonly salt: number) {}
  hash = (id: number) => (id + this.salt).toString(36);
  unhash = (text: string) => parseInt(text, 36) - this.salt;
}

const HashedId = t.custom(String, {
  inject: [Hasher],
  decode: (text, hasher) => hasher.unhash(text),
  encode: (id, hasher) => hasher.hash(id),
});

class Ticket {
  @Prop(HashedId) ticketId!: number;
}

@Controller()
class TicketController {
  constructor(private readonly mapper: JsonMapper) {}

  @Post("next") next(@Body() ticket: Ticket) {
    ticket.ticketId++;
    return ticket;
  }

  @Get("by-hand") byHand() {
    return this.mapper.stringify({ ticketId: 1 }, Ticket);
  }
}

@Injectable()
class Settings {
  readonly naming = "snake_case";
}

@Module({ providers: [Settings], exports: [Settings] })
class SettingsModule {}

/** Neither the service nor the controller is in the module that imports the mapper. */
const tickets = (salt: number) => [
  moduleOf({ providers: [{ provide: Hasher, useValue: new Hasher(salt) }] }),
  moduleOf({ controllers: [TicketController] }),
];

@Controller({ path: "scoped", scope: Scope.REQUEST })
class ScopedController extends TicketController {}

export const plain = application({
  imports: [JsonMapperModule.forRoot(), ...tickets(0)],
  controllers: [ScopedController],
});

export const configured = application({
  imports: [
    JsonMapperModule.forRootAsync({
      imports: [SettingsModule],
      inject: [Settings],
      useFactory: async ({ naming }: Settings) => ({
        naming,
        exceptionFactory: ({ issues }, { type }) =>
          new UnprocessableEntityException(`${issues.length} in the ${type}`),
      }),
    }),
    ...tickets(1000),
  ],
});

@Module({})
class OwnModule extends JsonMapperModule {
  constructor(
    mapper: JsonMapper,
    modules: ModulesContainer,
    config: ApplicationConfig,
    interceptor: JsonMapperInterceptor,
  ) {
    super(mapper, modules, config, interceptor);
    mapper.prepare(Move);
  }
}

@Controller()
class MoveController {
  @Post("moves") refuse(@Body() move: Move): never {
    throw new UnprocessableEntityException({ move });
  }
}

export const subclassed = application({
  imports: [{ ...JsonMapperModule.forRoot(), module: OwnModule }],
  controllers: [MoveController],
});

export const withoutService = application({
  imports: [JsonMapperModule.forRoot()],
  controllers: [TicketController],
});

export const misspelt = application({
  imports: [JsonMapperModule.forRoot({ namng: "snake_case" } as JsonMapperModuleOptions)],
});

class Vague {
  @Prop("text") text!: string | number;
}

class VagueResult {
  @Prop("list") list!: string[];
}

@Controller()
class MistakenController {
  @Post("a") a(@Body() vague: Vague) {
    return show(vague);
  }

  @Post("b") b(@JsonBody([Settings]) list: unknown): VagueResult {
    return list as VagueResult;
  }

  @Get("c") c(): Page<Move> {
    return new Page();
  }
}

export const mistaken = application({
  imports: [JsonMapperModule.forRoot()],
  controllers: [MistakenController],
});

const wrapping = {
  intercept: (_context: ExecutionContext, next: CallHandler) =>
    next.handle().pipe(map((data: unknown) => ({ data }))),
};

@Controller()
class RouteController {
  @Post("mapped")
  @UsePipes(JsonMapperPipe)
  @UseInterceptors(JsonMapperInterceptor)
  mapped(@Body() move: Move) {
    return move;
  }

  @Post("wrapped")
  @UseInterceptors(wrapping, JsonMapperInterceptor)
  wrapped(@Body(JsonMapperPipe) move: Move) {
    return move;
  }

  @Get("serialized")
  @UseInterceptors(JsonMapperInterceptor, ClassSerializerInterceptor)
  serialized() {
    return ash();
  }

  @Post("declared")
  @JsonResponse([Trainer])
  declared(@JsonBody([Move]) moves: Move[]) {
    return moves.map(({ name }) => ({ ...ash(), name }));
  }

  @Post("other") other(@Body() move: Move) {
    return show(move);
  }

  @Post("vague") vague(@Body(JsonMapperPipe) vague: Vague) {
    return show(vague);
  }
}

export const byRoute = application({ providers: [JsonMapper], controllers: [RouteController] });
export const withoutMapper = application({ controllers: [RouteController] });
