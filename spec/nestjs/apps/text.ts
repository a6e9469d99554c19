import { Body, Controller, Get, Post, Query } from "@nestjs/common";
import { ObjectLike, Prop, t } from "classlike";
import {
  JsonBody,
  JsonHeaders,
  JsonMapperModule,
  JsonQuery,
  UncheckedPipe,
} from "classlike/nestjs";
import { application } from "../server/application.js";
import { show } from "./models.js";

class Place {
  @Prop("lat", Number) lat!: number;
}

class Search {
  @Prop("ids", [t.int()], { optional: true }) ids?: number[];
  @Prop("near", Place, { optional: true }) near?: Place;
  @Prop("page[size]", t.int(), { optional: true }) size?: number;
}

@ObjectLike({ unknownKeys: "reject" })
class Tenant {
  @Prop("X-Tenant-Id", t.int()) id!: number;
  @Prop("x-beta", Boolean) beta = false;
}

@Controller()
class TextController {
  @Get("search") search(@Query() search: Search) {
    return show(search.ids, search.near, search.size);
  }
  @Post("search") form(@Body() search: Search) {
    return this.search(search);
  }
  @Get("named") named(
    @JsonQuery("ids", [t.int()], { optional: true }) ids: number[],
    @Query("near") near: Place,
  ) {
    return show(ids, near);
  }
  @Get("tenant") tenant(
    @JsonHeaders(Tenant) tenant: Tenant,
    @JsonHeaders("X-Retries", t.int(), { optional: true }) retries?: number,
  ) {
    return show(tenant, retries);
  }
  @Post("keys") keys(
    @JsonBody("ids", [t.int()]) ids: number[],
    @JsonBody("near", Place, { optional: true }) near?: Place,
  ) {
    return show(ids, near);
  }
  @Post("unchecked") unchecked(@Body(UncheckedPipe) body: unknown) {
    return show(body);
  }
  @Post("either") either(@JsonBody(t.union(Place, [String])) _: unknown) {}
}

export const app = application({
  imports: [JsonMapperModule.forRoot()],
  controllers: [TextController],
});
