import {
  Body,
  Controller,
  Injectable,
  type ModuleMetadata,
  type PipeTransform,
  Post,
  UnprocessableEntityException,
  UsePipes,
  ValidationPipe,
} from "@nestjs/common";
import { APP_PIPE } from "@nestjs/core";
import { IsEmail, IsInt, MinLength, ValidateNested } from "class-validator";
import { JsonMapper, Prop, t } from "classlike";
import { JsonBody, JsonMapperModule, JsonMapperPipe, JsonQuery } from "classlike/nestjs";
import { application } from "../server/application.js";
import { show } from "./models.js";

const Doubled = t.custom(Number, { decode: (wire) => wire * 2, encode: (value) => value / 2 });

class Badge {
  @Prop("badge_name") @MinLength(3) name!: string;
}

class SignUp {
  @Prop("e_mail") @IsEmail() email!: string;
  @Prop("home_page", URL) homePage!: URL;
  @Prop("level", Doubled) level!: number;
  @Prop("badges", [Badge]) @ValidateNested() badges!: Badge[];
}

class Legacy {
  @IsInt() count!: number;
}

type Pipe = PipeTransform | (new (...args: never[]) => PipeTransform);

function controllerWith(...pipes: Pipe[]) {
  @Controller()
  @UsePipes(...pipes)
  class ValidatedController {
    @Post("sign-up") signUp(@Body() signUp: SignUp) {
      return show(signUp.constructor.name, signUp.email, signUp.homePage.host, signUp.level);
    }

    @Post("badges") badges(@JsonBody([Badge]) badges: Badge[], @JsonQuery("n", Doubled) n: number) {
      return show(badges, n);
    }

    @Post("cases") cases(@JsonBody(t.record(t.map(String, t.set(Badge)))) cases: unknown) {
      return show(cases);
    }

    @Post("levels") levels(@JsonBody([Doubled]) levels: number[]) {
      return show(levels);
    }

    @Post("legacy") legacy(@Body() legacy: Legacy) {
      return show(legacy);
    }
  }
  return ValidatedController;
}

@Injectable()
class StrictPipe extends ValidationPipe {
  constructor() {
    super({
      transform: true,
      whitelist: true,
      forbidNonWhitelisted: true,
      exceptionFactory: (errors) =>
        new UnprocessableEntityException(errors.map(({ property }) => property)),
    });
  }
}

const withModule = (...pipes: Pipe[]): ModuleMetadata => ({
  imports: [JsonMapperModule.forRoot()],
  controllers: [controllerWith(...pipes)],
});
const withoutModule = (...pipes: Pipe[]): ModuleMetadata => ({
  providers: [JsonMapper],
  controllers: [controllerWith(...pipes)],
});

export const globalBefore = application({
  ...withModule(),
  providers: [{ provide: APP_PIPE, useClass: StrictPipe }],
});
export const globalAfter = application(withModule(), {
  setUp: (app) => app.useGlobalPipes(new StrictPipe()),
});
export const onController = application(withModule(StrictPipe));
export const routeBefore = application(withoutModule(new StrictPipe(), JsonMapperPipe));
export const routeAfter = application(withoutModule(JsonMapperPipe, new StrictPipe()));

export const whitelistOnly = application(withModule(new ValidationPipe({ whitelist: true })));
