import * as nest from "@nestjs/common";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { JsonMapper, t } from "classlike";
import { JsonMapperModule, withMappedSchemas } from "classlike/nestjs";
import { application } from "../server/application.js";
import { Move, Page, show } from "./models.js";

// What Nest 12 adds to the types of Nest 11, which this file is checked against.
const { Body, Query, StandardSchemaValidationPipe } = nest as unknown as {
  Body(options: { schema: unknown }): ParameterDecorator;
  Query(options: { schema: unknown }): ParameterDecorator;
  StandardSchemaValidationPipe: new () => nest.PipeTransform;
};

const mapper = new JsonMapper();

@nest.Controller()
@nest.UsePipes(new StandardSchemaValidationPipe())
class SchemaController {
  @nest.Post("page") page(
    @Body({ schema: mapper.schema(t.generic(Page, Move)) }) page: Page<Move>,
  ) {
    return show(page);
  }

  @nest.Get("move") move(@Query({ schema: mapper.schema(Move, { coerce: true }) }) move: Move) {
    return show(move);
  }
}

const config = new DocumentBuilder().setTitle("Test").build();

export const withoutModule = application(
  { controllers: [SchemaController] },
  {
    setUp: (app) =>
      SwaggerModule.setup("docs", app, SwaggerModule.createDocument(app, config), { ui: false }),
  },
);

export const withModule = application(
  { imports: [JsonMapperModule.forRoot()], controllers: [SchemaController] },
  {
    setUp(app) {
      const document = withMappedSchemas(app, () => SwaggerModule.createDocument(app, config));
      SwaggerModule.setup("docs", app, document, { ui: false });
    },
  },
);
