import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  Param,
  SerializeOptions,
} from "@nestjs/common";
import { APP_INTERCEPTOR } from "@nestjs/core";
import { ApiOkResponse, ApiProperty } from "@nestjs/swagger";
import { Exclude, Expose, Transform } from "class-transformer";
import { Prop, t } from "classlike";
import { JsonMapperModule, JsonResponse } from "classlike/nestjs";
import { application } from "../server/application.js";
import { Account, account, PASSWORD, row } from "./accounts.js";
import { transfer } from "./models.js";

class Team {
  @Prop("team_name", String) name!: string;
  @Prop(Date) founded!: Date;
  /** An account hides a member of this name. */
  @Prop(String) email!: string;
  @Prop(String, { writeOnly: true }) pin!: string;
  @Prop([Account]) members!: Account[];
  @Prop(t.record(Account), { optional: true }) byRole?: Record<string, Account>;
  @ApiProperty() declare salt: string;
}

class Loose {
  @Prop(String, { optional: true }) name?: string;
  @Prop(String, { optional: true, writeOnly: true }) password?: string;
}

class HalfMoved {
  @Prop(String) name!: string;
  @Prop(String) @Exclude() password!: string;
}

class Closed {
  @Prop(String) @Expose() name!: string;
  @Prop(String) @Expose() role!: string;
}

@Exclude()
class Listed {
  @Prop(String) @Expose() name!: string;
  @Prop(String) @Expose({ groups: ["self"] }) email!: string;
  @Prop(String) password!: string;
}

class Masked {
  @Prop("card_number", String) @Transform(() => "****") card!: string;
  @Prop(String, { writeOnly: true }) password!: string;
}

class Unmoved {
  name = null;
  @Exclude() secret = PASSWORD;
  toJSON() {
    return { ...this };
  }
}

class Admin extends Account {
  @Prop(Number) level = 9;
}

const team = () => ({
  name: "Red",
  founded: new Date(0),
  email: "red@b.example",
  pin: PASSWORD,
  salt: PASSWORD,
  members: [{ ...account() }],
});

const RESULTS: Record<string, () => unknown> = {
  fitting: team,
  missing: () => ({ ...team(), name: undefined }),
  null: () => ({ ...team(), name: null }),
  partial: () => ({ name: "Red", pin: PASSWORD }),
  date: () => ({ ...team(), founded: "1970-01-01" }),
  deep: () => ({ ...team(), members: [], byRole: { lead: { ...row(), name: null } } }),
  list: () => [{ name: "Red", pin: PASSWORD }, null],
  raw: () => ({ team_name: "Red", pin: PASSWORD, members: [{ pass_word: PASSWORD }] }),
  status: () => ({ deleted: true }),
  envelope: () => ({ total: 1, page: { rows: [row()] } }),
  misplaced: () => ({ name: row() }),
  instances: () => ({ members: [account()], by: account() }),
  document: () => ({ toJSON: () => ({ name: "Red", members: [{ toJSON: row }] }) }),
  exact: () => ({ pin: PASSWORD, last: transfer() }),
  broken: () => ({ members: [new Account()] }),
  circular: () => {
    const members: unknown[] = [];
    members.push({ members });
    return { members };
  },
};

const stored = { name: null, pin: PASSWORD };

@Controller()
class MisfitController {
  @Get("returned/:name") returned(@Param("name") name: string): Team {
    return RESULTS[name]?.() as Team;
  }
  @Get("serialized/:name") @SerializeOptions({ type: Team }) async serialized(
    @Param("name") name: string,
  ) {
    return RESULTS[name]?.();
  }
  @Get("declared/:name") @JsonResponse(Team) declared(@Param("name") name: string) {
    return RESULTS[name]?.();
  }
  @Get("documented") @ApiOkResponse({ type: Team }) async documented() {
    return stored;
  }
  @Get("stored") async pinOfStored() {
    return { hasPin: stored.pin === PASSWORD };
  }
  @Get("grouped") @SerializeOptions({ type: Account, groups: ["self"] }) grouped() {
    return { ...row(), name: null };
  }
  @Get("loose") loose(): Loose {
    return { rows: [{ name: "Ash", password: PASSWORD }] } as Loose;
  }
  @Get("half-moved") @SerializeOptions({ type: HalfMoved }) halfMoved() {
    return { name: "Ash", password: PASSWORD };
  }
  @Get("closed") @SerializeOptions({ type: Closed, excludeExtraneousValues: true }) closed() {
    return { ...row(), role: null };
  }
  @Get("listed") @SerializeOptions({ type: Listed }) listed() {
    return [row()];
  }
  @Get("masked") @SerializeOptions({ type: Masked }) masked() {
    return { card: "4111", password: PASSWORD };
  }
  @Get("unmoved") unmoved(): Account {
    return new Unmoved() as never;
  }
  @Get("map") @SerializeOptions({ type: Account }) map() {
    return new Map([["lead", row()]]);
  }
  @Get("subclass") @SerializeOptions({ type: Account }) subclass() {
    return Object.assign(new Admin(), row());
  }
  @Get("narrowed") @SerializeOptions({ type: Account, excludeExtraneousValues: true }) narrowed() {
    return this.subclass();
  }
  @Get("once") once(): Team {
    return stored as never;
  }
}

const metadata = { imports: [JsonMapperModule.forRoot()], controllers: [MisfitController] };

export const alone = application(metadata);
export const serialized = application({
  ...metadata,
  providers: [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }],
});
