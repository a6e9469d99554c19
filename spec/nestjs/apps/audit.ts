import * as nest from "@nestjs/common";
import { Body, Controller, Get, Headers, Param, Post, Query, UsePipes } from "@nestjs/common";
import { APP_PIPE } from "@nestjs/core";
import { Ctx, GrpcMethod, MessagePattern, Payload, Transport } from "@nestjs/microservices";
import * as swagger from "@nestjs/swagger";
import { Exclude, Expose, instanceToPlain, Transform, Type } from "class-transformer";
import { IsEmail, IsOptional, IsString, ValidateNested } from "class-validator";
import { Prop, t } from "classlike";
import * as classlike from "classlike/nestjs";
import { JsonBody, JsonMapperModule, type JsonMapperModuleOptions } from "classlike/nestjs";
import { map } from "rxjs";
import { application } from "../server/application.js";
import { Account } from "./accounts.js";

const { ValidationPipe } = nest;
const Caller = nest.createParamDecorator(() => undefined);

interface Shape {
  name: string;
}
class Bare {}
class Legacy {
  @IsEmail() email!: string;
}
class Ruled {
  @Prop() @IsEmail() email!: string;
}
class UpdateDto extends swagger.PartialType(Account) {}
class PublicDto extends swagger.OmitType(Account, ["role"]) {}
class Deeper extends swagger.PartialType(swagger.PickType(Ruled, ["email"])) {}
class LegacyUpdate extends swagger.PartialType(Legacy) {}
class OurUpdate extends classlike.PartialType(Ruled) {}
class Extended extends swagger.PartialType(Ruled) {
  @Prop(t.int()) version!: number;
}
class OursOfTheirs extends classlike.PartialType(PublicDto) {}
class Tagged {
  @ValidateNested()
  @Type(() => Legacy, {
    discriminator: { property: "kind", subTypes: [{ name: "a", value: Account }] },
  })
  either!: Legacy | Account;
}
class Parent {
  @ValidateNested() @Type(() => Account) accounts!: Account[];
}
class Grandparent {
  @ValidateNested() @Type(() => Parent) parent!: Parent;
}
class Paging {
  @Prop(t.int()) page = 1;
}
class Filter extends Paging {
  @IsOptional() @IsString() owner?: string;
  @swagger.ApiProperty() sort?: string;
}
class Transformed {
  @Prop() @Exclude() password!: string;
  @Prop() @Transform(({ value }) => value.trim()) name!: string;
  @Prop() @Expose({ name: "wire" }) member!: string;
}
class Holder {
  @Prop([Transformed]) all!: Transformed[];
}
class Agreeing {
  @Prop({ writeOnly: true }) @Exclude({ toPlainOnly: true }) password!: string;
  @Prop("wire") @Expose({ name: "wire" }) @Type(() => String) member!: string;
  @Exclude() internal = 1;
}
class Vague {
  @Prop() list!: string[];
}
class Choice {
  @Prop(t.union(Ruled, Paging)) either!: Ruled | Paging;
}

@Controller()
class Unsound {
  @Post("a") array(@Body() _: Account[]) {}
  @Post("b") shape(@Body() _: Shape) {}
  @Post("c") union(@Body() _: Account | Legacy | undefined) {}
  @Post("d") bare(@Body() _: Bare) {}
  @Post("e") partial(@Body() _: UpdateDto) {}
  @Post("f") deeper(@Body() _: Deeper) {}
  @Get("g") omitted(): PublicDto {
    return new PublicDto();
  }
  @Get("h") number(@Query("limit", new nest.DefaultValuePipe(1)) _: number) {}
  @Get("i") headers(@Headers() _: Paging) {}
  @Post("j") nested(@Body() _: Grandparent) {}
  @Get("k") filter(@Query() _: Filter) {}
  @Get("l") transformed(): Holder {
    return new Holder();
  }
  @Post("m") view(@JsonBody(t.partial(Ruled)) _: unknown) {}
  @Post("n") items(@Body(new nest.ParseArrayPipe({ items: UpdateDto })) _: UpdateDto[]) {}
  @MessagePattern("p") implicit(_: Account[]) {}
  @Post("q") mistaken(@Body(new nest.ParseArrayPipe({ items: Vague })) _: Vague[]) {}
  @Post("r") extended(@Body() _: Extended) {}
  @Get("s") @classlike.JsonResponse([Extended]) extendedResult() {}
  @Post("t") oursOfTheirs(@Body() _: OursOfTheirs) {}
  @Post("u") tagged(@Body() _: Tagged) {}
  @Get("v") @nest.SerializeOptions({ type: Grandparent }) serialized() {}
  @Post("w") key(@Body("ids") _: number[]) {}
  @Post("x") rawKey(@Body("extra") _: unknown) {}
  @Post("o") patch(@classlike.JsonMergePatch(Choice) _: classlike.MergePatch<Choice>) {}
}

@Controller()
class Sound {
  @Post("a") mapped(@Body() _: Account, @Query() _q: Paging, @Caller() _caller: Bare) {}
  @Post("b") declared(@JsonBody([Account]) _: Account[], @Query("q") _q: string) {}
  @Post("c") raw(@JsonBody(t.json()) _: unknown, @Headers() _headers: Record<string, string>) {}
  @Post("d") legacy(@Body() _: Legacy, @Query() _q: LegacyUpdate) {}
  @Post("e/:id") parsed(@Param("id", nest.ParseIntPipe) _: number, @Body() _bytes: Buffer) {}
  @Post("f") items(@Body(new nest.ParseArrayPipe({ items: Account })) _: Account[]) {}
  @Get("g") ids(@Query("ids", new nest.ParseArrayPipe({ items: Number })) _: number[]) {}
  @Post("h") expected(@Body(new ValidationPipe({ expectedType: Account })) _: unknown) {}
  @Post("i") @UsePipes({ transform: (value) => value }) ownPipe(@Body() _: Shape) {}
  @Post("j") ruled(@Body() _: OurUpdate, @classlike.JsonHeaders(Paging) _headers: Paging) {}
  @Post("k") agreeing(@Body() agreeing: Agreeing): Agreeing {
    return agreeing;
  }
  @Post("l") patch(@classlike.JsonMergePatch(Ruled) _: classlike.MergePatch<Ruled>) {}
  @Post("m") unchecked(
    @Body(classlike.UncheckedPipe) _: unknown,
    @Query("page", classlike.UncheckedPipe) _page: number,
  ) {}
  @MessagePattern("n") @UsePipes(classlike.UncheckedPipe) uncheckedMessage(_: unknown) {}
  @GrpcMethod("Service", "Call") call(_: Shape) {}
  @MessagePattern("m") message(@Payload() _: Account, @Ctx() _context: Bare) {}
}

@Controller()
class NeedsPipe {
  @Post("a") legacy(@Body() _: Legacy) {}
  @Post("b") ruled(@Body() _: Ruled) {}
}

@Controller()
class Plain {
  @Post("a") a(@Body() account: Account): Account {
    return account;
  }
  @Post("b") b(@Body() _: Account) {}
}

const appOf = (controller: nest.Type, options: JsonMapperModuleOptions, ...pipes: object[]) =>
  application({
    imports: [JsonMapperModule.forRoot(options)],
    controllers: [controller],
    providers: pipes.map((useValue) => ({ provide: APP_PIPE, useValue })),
  });

export const unsound = appOf(Unsound, {}, new ValidationPipe());
export const strict = appOf(Unsound, { strict: true }, new ValidationPipe());
export const documented = application(
  { imports: [JsonMapperModule.forRoot()], controllers: [Unsound] },
  {
    setUp(app) {
      const config = new swagger.DocumentBuilder().build();
      classlike.withMappedSchemas(app, () => swagger.SwaggerModule.createDocument(app, config));
    },
  },
);
export const sound = appOf(Sound, { strict: true }, new ValidationPipe({ whitelist: true }));
export const withoutPipe = appOf(NeedsPipe, {});

const OPTIONS = {
  forbidNonWhitelisted: true,
  errorHttpStatusCode: 422,
  disableErrorMessages: true,
};
const exceptionFactory = () => new nest.UnprocessableEntityException();

export const ignoredOptions = appOf(Plain, {}, new ValidationPipe(OPTIONS));
export const ignoredFactory = appOf(Plain, {}, new ValidationPipe({ exceptionFactory }));
export const restatedOptions = appOf(
  Plain,
  { unknownKeys: "reject", exceptionFactory },
  new ValidationPipe(OPTIONS),
);

const plain = { imports: [JsonMapperModule.forRoot()], controllers: [Plain] };
export const serializerDefaults = application(plain, {
  setUp: (app) =>
    app.useGlobalInterceptors(new nest.ClassSerializerInterceptor({}, { groups: ["self"] })),
});

export const ownInterceptor = application(plain, {
  setUp: (app) =>
    app.useGlobalInterceptors({
      intercept: (_, next) => next.handle().pipe(map((result) => instanceToPlain(result))),
    }),
});

@Controller()
class Messages {
  @MessagePattern("a") a(@Payload() _: Account) {}
}

const hybridWith = (inheritAppConfig: boolean) =>
  application(
    { imports: [JsonMapperModule.forRoot()], controllers: [Messages] },
    { setUp: (app) => app.connectMicroservice({ transport: Transport.TCP }, { inheritAppConfig }) },
  );
export const hybrid = hybridWith(false);
export const inheritingHybrid = hybridWith(true);

export function withSchema() {
  const SchemaBody = Body as unknown as (options: object) => ParameterDecorator;
  const schema = { "~standard": { version: 1, vendor: "test", validate: () => ({ value: 1 }) } };

  @Controller()
  class Schemas {
    @Post() a(@SchemaBody({ schema }) _: Account) {}
  }
  return appOf(Schemas, {})();
}
