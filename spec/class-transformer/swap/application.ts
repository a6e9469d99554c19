// An application as it is written for class-transformer, with one class moved to `@Prop`.
import "reflect-metadata";
import {
  type ArgumentMetadata,
  BadRequestException,
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Module,
  Post,
  Query,
  SerializeOptions,
  UseInterceptors,
  ValidationPipe,
} from "@nestjs/common";
import {
  inheritTransformationMetadata,
  IntersectionType,
  OmitType,
  PartialType,
  PickType,
} from "@nestjs/mapped-types";
import { Exclude, Expose, plainToInstance, Transform, Type } from "class-transformer";
import { IsDate, IsInt, IsString, Min, ValidateNested } from "class-validator";
import { MappingError, Prop, t } from "classlike";

class Move {
  @IsInt() @Min(0) power!: number;
}

class Pokemon {
  @Expose({ name: "nick_name" })
  @Transform(({ value }) => value?.trim(), { toClassOnly: true })
  @IsString()
  nickname!: string;

  @Type(() => Date) @IsDate() caught!: Date;
  @Type(() => Move) @ValidateNested({ each: true }) moves!: Move[];
  @Exclude() secret = "kept";
}

class Paging {
  @Type(() => Number) @IsInt() page!: number;
}

class PartialPokemon extends PartialType(Pokemon) {}
class PickedPokemon extends PickType(Pokemon, ["caught"]) {}
class OmittedPokemon extends OmitType(Pokemon, ["caught", "moves"]) {}
class PagedPokemon extends IntersectionType(Pokemon, Paging) {}

class Trainer {
  @Expose({ name: "trainer_name" }) name = "Misty";
  @Exclude() password = "starmie";
  @Expose({ groups: ["admin"] }) money = 300;

  @Expose() get greeting(): string {
    return `I am ${this.name}`;
  }
}

class Badge {
  @Prop("gym_number", t.int({ min: 1 })) gym!: number;
  @Prop("pin", String, { writeOnly: true }) pin!: string;
}

/** The pipe that docs/migration.md shows. */
class MappingPipe extends ValidationPipe {
  override async transform(value: unknown, metadata: ArgumentMetadata) {
    try {
      return await super.transform(value, metadata);
    } catch (error) {
      throw error instanceof MappingError ? new BadRequestException([...error.issues]) : error;
    }
  }
}

const stock = new ValidationPipe({ transform: true });

/** Each member's class and value, since JSON would not show whether it was converted. */
function describe(instance: object) {
  const members = Object.entries(instance).filter(([, value]) => value !== undefined);
  const show = (value: object): unknown =>
    Array.isArray(value) ? value.map(show) : `${value.constructor.name} ${JSON.stringify(value)}`;
  return {
    class: instance.constructor.name,
    ...Object.fromEntries(members.map(([key, value]) => [key, show(value)])),
  };
}

@Controller()
@UseInterceptors(ClassSerializerInterceptor)
class Routes {
  @Post("whole") whole(@Body(stock) body: Pokemon) {
    return describe(body);
  }
  @Post("partial") partial(@Body(stock) body: PartialPokemon) {
    return describe(body);
  }
  @Post("picked") picked(@Body(stock) body: PickedPokemon) {
    return describe(body);
  }
  @Post("omitted") omitted(@Body(stock) body: OmittedPokemon) {
    return describe(body);
  }
  @Post("intersected") intersected(@Body(stock) body: PagedPokemon) {
    return describe(body);
  }
  @Get("page") page(@Query(stock) query: Paging) {
    return describe(query);
  }
  @Get("trainers") trainers() {
    return [new Trainer()];
  }
  @Get("admin") @SerializeOptions({ groups: ["admin"] }) admin() {
    return new Trainer();
  }
  @Get("late") late() {
    // Its plan is cached first, and then Nest writes into the storage behind its back.
    class Late {}
    plainToInstance(Late, { page: "1" });
    inheritTransformationMetadata(Paging, Late);
    return describe(plainToInstance(Late, { page: "1" }));
  }
  @Post("badge") badge(@Body(stock) body: Badge) {
    return body;
  }
  @Post("badge-400") checkedBadge(@Body(new MappingPipe({ transform: true })) body: Badge) {
    return body;
  }
  @Post("badge-whitelist") whitelistedBadge(
    @Body(new ValidationPipe({ transform: true, whitelist: true })) body: Badge,
  ) {
    return describe(body);
  }
}

@Module({ controllers: [Routes] })
export class Application {}
