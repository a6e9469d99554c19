import { Controller, Patch, ValidationPipe } from "@nestjs/common";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { IsEmail, ValidateNested } from "class-validator";
import { ObjectLike, Prop, t } from "classlike";
import * as ours from "classlike/nestjs";
import { JsonMergePatch, MergePatch } from "classlike/nestjs";
import { application } from "../server/application.js";
import { serveDocument } from "../server/documents.js";
import { Ball, Item, type Potion } from "./models.js";

class Prefs {
  @Prop(String) theme = "light";
  @Prop("is_public", Boolean) isPublic = true;
  @Prop("reply_to") @IsEmail() replyTo!: string;
}

@ObjectLike<Profile>({ check: ({ from, to }) => (from > to ? "ends before it begins" : undefined) })
class Profile {
  @Prop(t.int(), { readOnly: true }) id = 7;
  @Prop("user_name") name!: string;
  @Prop({ optional: true }) note?: string;
  @Prop(t.int()) from = 1;
  @Prop(t.int()) to = 2;
  @Prop() @ValidateNested() prefs!: Prefs;
  @Prop(t.record(t.int())) scores!: Record<string, number>;
  @Prop(Item) item!: Ball | Potion;
  @Prop(() => Profile, { optional: true }) friend?: Profile;
  @Prop(Boolean, { groups: ["staff"] }) banned = false;
}

class Renaming extends ours.PickType(Profile, ["name"]) {}

class Price {
  @Prop(t.decimal()) amount = "0";
}

const stored = () =>
  Object.assign(new Profile(), {
    name: "Ash",
    note: "old",
    prefs: Object.assign(new Prefs(), { isPublic: false, replyTo: "a@b.example" }),
    scores: { a: 1, b: 2 },
    item: Object.assign(new Ball(), { catchRate: 1 }),
  });

@Controller()
class PatchController {
  @Patch("profile") profile(@JsonMergePatch(Profile) patch: MergePatch<Profile>): Profile {
    return patch.applyTo(stored());
  }
  @Patch("unapplied") unapplied(@JsonMergePatch(Profile) _: MergePatch<Profile>) {}
  @Patch("class") byClass(@JsonMergePatch(Renaming) patch: MergePatch<Renaming>) {
    return patch.applyTo(stored());
  }
  @Patch("view") byView(@JsonMergePatch(t.pick(Profile, ["name"])) patch: MergePatch) {
    return patch.applyTo(stored());
  }
  @Patch("price") price(@JsonMergePatch(Price) patch: MergePatch<Price>) {
    return patch.applyTo(new Price()).amount;
  }
  @Patch("staff") staff(
    @JsonMergePatch(Profile, { groups: ["staff"] }) patch: MergePatch<Profile>,
  ) {
    return patch.applyTo(stored()).banned;
  }
}

export const app = application(
  { imports: [ours.JsonMapperModule.forRoot({ strict: true })], controllers: [PatchController] },
  {
    setUp(app) {
      app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }));
      const config = new DocumentBuilder().setTitle("Test").build();
      const document = ours.withMappedSchemas(app, () => SwaggerModule.createDocument(app, config));
      serveDocument("docs", app, document);
    },
  },
);
