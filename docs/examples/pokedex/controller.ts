import { Body, Controller, Get, Patch, Post, Query } from "@nestjs/common";
import { t } from "classlike";
import { JsonMergePatch, JsonParam, JsonResponse, MergePatch } from "classlike/nestjs";
import { Changeable, Page, Pokemon, Search, Summary } from "./models.js";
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
    @JsonMergePatch(Changeable) patch: MergePatch<Changeable>,
  ): Pokemon {
    return patch.applyTo(this.pokedex.get(id));
  }
}
