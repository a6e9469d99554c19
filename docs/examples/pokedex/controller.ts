import { Body, Controller, Get, Patch, Post, Query } from "@nestjs/common";
import { type Infer, t } from "classlike";
import { JsonBody, JsonParam, JsonResponse } from "classlike/nestjs";
import { Changes, Page, Pokemon, Search, Summary } from "./models.js";
import { Pokedex } from "./pokedex.js";

const Id = t.int({ min: 1 });

@Controller("pokemon")
export class PokemonController {
  constructor(private readonly pokedex: Pokedex) {}

  @Get()
  @JsonResponse(t.generic(Page, Summary))
  search(@Query() search: Search) {
    return this.pokedex.search(search);
  }

  @Post()
  register(@Body() pokemon: Pokemon): Pokemon {
    return this.pokedex.register(pokemon);
  }

  @Get(":id")
  get(@JsonParam("id", Id) id: number): Pokemon {
    return this.pokedex.get(id);
  }

  @Patch(":id")
  change(
    @JsonParam("id", Id) id: number,
    @JsonBody(Changes) changes: Infer<typeof Changes>,
  ): Pokemon {
    return Object.assign(this.pokedex.get(id), changes);
  }
}
