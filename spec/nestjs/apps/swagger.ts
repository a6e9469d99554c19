import { Body, Controller, Get, type INestApplication, Post, Query } from "@nestjs/common";
import * as swagger from "@nestjs/swagger";
import { ApiOkResponse, ApiProperty, getSchemaPath } from "@nestjs/swagger";
import { MaxLength } from "class-validator";
import { Prop, t } from "classlike";
import { JsonHeaders, JsonMapperModule, JsonResponse, withMappedSchemas } from "classlike/nestjs";
import { application } from "../server/application.js";
import { serveDocument } from "../server/documents.js";
import { Account } from "./accounts.js";
import { Page } from "./models.js";

const Role = t.enum({ Admin: "admin", User: "user" });

class Member {
  @Prop("e_mail", String, { description: "Ours." })
  @ApiProperty({ description: "Theirs.", example: "a@b.example", format: "email" })
  email!: string;

  @Prop("age", t.int({ min: 0 }))
  @ApiProperty({ type: String, required: false, nullable: true, minimum: 5, maximum: 9 })
  age!: number;

  @Prop("nick") @MaxLength(8) @ApiProperty({ maxLength: 8 }) nick!: string;
  @Prop("role", Role) @ApiProperty({ enum: ["x"], enumName: "Role" }) role!: string;
  @Prop("roles", [Role]) @ApiProperty({ enumName: "Role" }) roles!: string[];
  @Prop("tier", t.enum({ Gold: "gold", Free: "free" }, { title: "Tier" })) tier!: string;
  @Prop("old", String, { deprecated: true, examples: ["one", "two"] }) old!: string;
  @Prop("owner") @ApiProperty({ description: "Who pays." }) owner!: Account;
}

class Extra {
  @Prop("extra_id", t.int()) id!: number;
}

class Problem {
  @Prop("problem_code") code!: string;
  @Prop({ writeOnly: true }) secret!: string;
}

class Envelope {
  @ApiProperty({ type: () => [Account] }) data!: Account[];
}

class Entity {
  @ApiProperty() password!: string;
}

class Filter {
  @Prop("q", String, { deprecated: true }) @ApiProperty({ description: "Words." }) text!: string;
}

/** As the CLI plugin leaves a class. */
class Inferred {
  @Prop("user_name") name!: string;
  @Prop({ writeOnly: true }) password: string = "secret";
  static _OPENAPI_METADATA_FACTORY = () => ({
    name: { required: false, type: () => String, description: "From a comment." },
    password: { required: true, type: () => String, default: "secret" },
    undecorated: { required: true, type: () => Entity },
  });
}

const pageOfAccounts = {
  allOf: [{ $ref: getSchemaPath(Page) }, { properties: { top: { $ref: getSchemaPath(Account) } } }],
};

@Controller()
@swagger.ApiExtraModels(Extra, Page, Account)
class SwaggerController {
  @Post("members") create(@Body() _: Member) {}
  @Get("envelope") @ApiOkResponse({ type: Envelope }) envelope() {}
  @Get("by-hand") @ApiOkResponse({ schema: pageOfAccounts }) byHand() {}
  @Get("guessed") @ApiOkResponse({ type: Entity }) @JsonResponse(Inferred) guessed() {}
  @Get("vague") @ApiOkResponse({ type: Object }) @JsonResponse([Inferred]) vague() {}
  @Get("search") search(@Query() _: Filter, @JsonHeaders(Extra) _headers: Extra) {}
}

function serveDocuments(app: INestApplication): void {
  for (const openapi of ["3.0.0", "3.1.0"]) {
    const builder = new swagger.DocumentBuilder().setTitle("Test");
    // From Swagger 11.1. It is for the whole process.
    builder.addGlobalResponse?.({ status: 500, description: "Fault", type: Problem });
    const config = { ...builder.build(), openapi };
    const create = () =>
      swagger.SwaggerModule.createDocument(app, config, { extraModels: [Problem] });
    serveDocument(openapi, app, withMappedSchemas(app, create));
  }
  Reflect.get(globalThis, "SwaggerGlobalResponsesStorage")?.clear();
}

export const app = application(
  { imports: [JsonMapperModule.forRoot()], controllers: [SwaggerController] },
  { setUp: serveDocuments },
);
