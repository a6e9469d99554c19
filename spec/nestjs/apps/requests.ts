import {
  Body,
  type CanActivate,
  Controller,
  createParamDecorator,
  DefaultValuePipe,
  type ExecutionContext,
  Get,
  Param,
  ParseIntPipe,
  Post,
  Query,
  UseGuards,
  UseInterceptors,
  UsePipes,
} from "@nestjs/common";
import { NoFilesInterceptor } from "@nestjs/platform-express";
import { Prop, t } from "classlike";
import { JsonBody, JsonMapperModule, JsonParam, JsonQuery } from "classlike/nestjs";
import { application } from "../server/application.js";
import { ash, Item, Move, Page, Region, show, Trainer, Transfer } from "./models.js";

class Search {
  @Prop("page_size", t.int()) pageSize = 20;
  @Prop("shiny", Boolean, { optional: true }) shiny?: boolean;
  @Prop("id", Number, { optional: true }) id?: number;
  @Prop("kinds", [String], { optional: true }) kinds?: string[];
}

class Window {
  @Prop("offset", t.int()) offset = 0;
}

class NestedSearch {
  @Prop({ flatten: true }) window!: Window;
  @Prop({ path: ["level", "min"] }) minLevel!: number;
}

class Slot {
  @Prop("box_id", t.int()) boxId!: number;
  @Prop("region") region!: Region;
}

class Team {
  @Prop("leader") leader!: Trainer;
  @Prop("moves", [Move]) moves: Move[] = [];
}

class Chain {
  @Prop("next", () => Chain, { optional: true }) next?: Chain;
}

class Unmapped {}

const Doubled = t.custom(Number, { decode: (wire) => wire * 2, encode: (value) => value / 2 });
const Caller = createParamDecorator(() => ({ name: "not wire JSON" }));

const capsAmount: CanActivate = {
  canActivate(context: ExecutionContext) {
    context.switchToHttp().getRequest<{ body: { amount: number } }>().body.amount = 10;
    return true;
  },
};

@Controller()
class RequestController {
  @Post("team") team(@Body() team: Team) {
    return show(team);
  }

  @Post("move") move(@Body() move: Move) {
    return show(move, "polluted" in {}, "polluted" in move);
  }

  @Post("search") form(@Body() search: Search) {
    return show(search);
  }

  @Post("multipart")
  @UseInterceptors(NoFilesInterceptor())
  multipart(@Body() search: Search) {
    return show(search);
  }

  @Post("parts") parts(@Body("move") move: Move, @Body("note") note: string) {
    return show(move, note);
  }

  @Post("chain") chain(@Body() chain: Chain) {
    return show(chain);
  }

  @Get("search") search(@Query() search: Search) {
    return show(search);
  }

  @Get("nested") nested(@Query() search: NestedSearch) {
    return show(search);
  }

  @Get("region") region(@Query("in") region: Region) {
    return show(region === Region.Johto);
  }

  @Get("trip") trip(@JsonQuery("from", Region) from: Region, @JsonQuery("to", Region) to: Region) {
    return show(from === to);
  }

  @Post("copied")
  @UsePipes({ transform: (value) => structuredClone(value) })
  copied(@JsonBody([Move]) moves: Move[], @JsonQuery("n", Doubled) n: number) {
    return show(moves, n);
  }

  @Get("looked-up/:id") lookedUp(@Param("id", { transform: ash }) trainer: Readonly<Trainer>) {
    return trainer;
  }

  @Get("values") values(
    @JsonQuery("ids", [t.int()]) ids: number[],
    @JsonQuery("shiny", Boolean, { optional: true }) shiny = true,
  ) {
    return show(ids, shiny);
  }

  @Get("slots/:region/:box_id") slot(@Param() slot: Slot) {
    return show(slot);
  }

  @Get("doubled/:id") doubled(@JsonParam("id", Doubled) id: number) {
    return show(id);
  }

  @Post("items") items(@JsonBody([Item]) items: unknown) {
    return show(items);
  }

  @Post("page") page(@JsonBody(t.generic(Page, Move)) page: Page<Move>) {
    return show(page);
  }

  @Post("patch") patch(@JsonBody(t.partial(Move), { optional: true }) changes?: Partial<Move>) {
    return show(changes);
  }

  @Post("staff") staff(
    @JsonBody(Trainer, { groups: ["staff"] }) staff: Trainer,
    @Body() anyone: Trainer,
  ) {
    return show(staff.salary, anyone.salary);
  }

  @Post("untouched") untouched(
    @Body() body: Unmapped,
    @Query("id") id: string,
    @Query("page", new DefaultValuePipe(1), ParseIntPipe) page: number,
    @Caller() caller: Trainer,
  ) {
    return show(body, id, page, caller);
  }

  @Post("transfer") transfer(@Body() transfer: Transfer) {
    return transfer;
  }

  @Post("transfers") transfers(@JsonBody([Transfer]) transfers: Transfer[]) {
    return transfers;
  }

  @Post("transfer/part") transferPart(@Body("transfer") transfer: Transfer) {
    return transfer;
  }

  @Post("transfer/capped")
  @UseGuards(capsAmount)
  capped(@Body() transfer: Transfer) {
    return transfer;
  }
}

const metadata = { imports: [JsonMapperModule.forRoot()], controllers: [RequestController] };

export const app = application(metadata);
export const withNestedQueries = application(metadata, { nestedQueries: true });
export const withRawBody = application(metadata, { rawBody: true });
