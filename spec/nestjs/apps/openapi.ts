import {
  Body,
  Controller,
  Get,
  HttpCode,
  type INestApplication,
  Param,
  Post,
  Query,
} from "@nestjs/common";
import {
  ApiBody,
  ApiConflictResponse,
  ApiCreatedResponse,
  ApiOkResponse,
  ApiProperty,
  ApiQuery,
  DocumentBuilder,
  SwaggerModule,
} from "@nestjs/swagger";
import { Prop, t } from "classlike";
import {
  JsonBody,
  JsonMapperModule,
  JsonParam,
  JsonQuery,
  JsonResponse,
  withMappedSchemas,
} from "classlike/nestjs";
import { application } from "../server/application.js";
import { serveDocument } from "../server/documents.js";
import { ash, Item, Move, Page, Region, show, Trainer } from "./models.js";

class Search {
  @Prop("page_size", t.int({ max: 100 }), { description: "How many." }) pageSize = 20;
  @Prop("kinds", [String]) kinds!: string[];
  @Prop({ path: ["level", "min"], optional: true }) minLevel?: number;
}

class Slot {
  @Prop("box_id", t.int()) boxId!: number;
}

class Evolution {
  @Prop("into", t.nullable(() => Evolution)) into!: Evolution | null;
}

class Problem {
  @Prop("problem_code") code!: string;
}

/** An unmapped class that has the name of a mapped one. */
class LegacyMove {
  @ApiProperty() legacy!: string;
}
Object.defineProperty(LegacyMove, "name", { value: "Move" });

@Controller()
@ApiConflictResponse({ type: Problem })
class DocumentedController {
  @Post("trainers") create(@Body() trainer: Trainer): Trainer {
    return trainer;
  }

  @Get("trainers")
  @JsonResponse(t.generic(Page, Trainer), { groups: ["staff"] })
  @ApiQuery({ name: "kinds", description: "Any of these." })
  async search(@Query() search: Search) {
    return { items: search.kinds.map(ash) };
  }

  @Get("boxes/:box_id/:region")
  @ApiOkResponse({ type: [Evolution], description: "The box." })
  box(
    @Param() slot: Slot,
    @JsonParam("region", Region) region: Region,
    @JsonQuery("shiny", Boolean, { optional: true }) shiny: boolean | undefined,
    @Query("note") note: string,
  ) {
    return show(slot, region, shiny, note);
  }

  @Post("items")
  @HttpCode(202)
  @JsonResponse([Item])
  @ApiBody({ description: "What to add." })
  items(@JsonBody([Item], { optional: true }) items: unknown) {
    return items;
  }

  @Post("parts") parts(@Body("move") move: Move) {
    return show(move);
  }

  @Post("stated")
  @ApiBody({ schema: { type: "string" } })
  @ApiCreatedResponse({ schema: { type: "number" } })
  stated(@Body() move: Move): Move {
    return move;
  }

  @Post("by-hand")
  @ApiBody({ type: [Evolution] })
  @ApiQuery({ type: Slot })
  @ApiQuery({ name: "note", type: String })
  byHand() {}

  @Get("filtered") filtered(@JsonQuery(t.record(Number)) filters: unknown) {
    return filters;
  }

  @Post("legacy") legacy(@Body() move: LegacyMove) {
    return show(move);
  }
}

function serveDocuments(app: INestApplication): void {
  for (const version of ["3.0.0", "3.1.0"]) {
    const config = { ...new DocumentBuilder().setTitle("Test").build(), openapi: version };
    const document = withMappedSchemas(app, () => SwaggerModule.createDocument(app, config));
    serveDocument(version, app, document);
  }
}

export const app = application(
  { imports: [JsonMapperModule.forRoot()], controllers: [DocumentedController] },
  { setUp: serveDocuments },
);
