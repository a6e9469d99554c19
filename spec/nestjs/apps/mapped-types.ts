import { Body, Controller, Get, Post, ValidationPipe } from "@nestjs/common";
import { ApiProperty, DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { Type } from "class-transformer";
import { IsEmail, IsInt, ValidateNested } from "class-validator";
import { Prop, t } from "classlike";
import * as ours from "classlike/nestjs";
import { application } from "../server/application.js";
import { serveDocument } from "../server/documents.js";
import { row } from "./accounts.js";
import { show } from "./models.js";

class User {
  @Prop("user_name") @ApiProperty({ description: "As others see it." }) name!: string;
  @Prop("e_mail") @IsEmail() email!: string;
  @Prop({ writeOnly: true }) password!: string;
  @Prop(String) role = "user";
}

class Update extends ours.PartialType(ours.OmitType(User, ["role"])) {
  @Prop(t.int()) version!: number;
}

class Summary extends ours.PickType(User, ["name", "password"]) {}

class Count {
  @IsInt() count!: number;
}
class Legacy {
  @ValidateNested() @Type(() => Count) @ApiProperty() inner!: Count;
}
class LegacyUpdate extends ours.PartialType(Legacy) {}

@Controller()
class DerivedController {
  @Post("update") update(@Body() update: Update) {
    return show(update);
  }
  @Get("summary") @ours.JsonResponse(Summary) summary() {
    return row();
  }
  @Post("legacy") legacy(@Body() update: LegacyUpdate) {
    return show(update);
  }
}

export const app = application(
  { imports: [ours.JsonMapperModule.forRoot({ strict: true })], controllers: [DerivedController] },
  {
    setUp(app) {
      app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }));
      const config = new DocumentBuilder().build();
      const document = ours.withMappedSchemas(app, () => SwaggerModule.createDocument(app, config));
      serveDocument("docs", app, document);
    },
  },
);
