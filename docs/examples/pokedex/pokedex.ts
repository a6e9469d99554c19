import { ConflictException, Injectable, NotFoundException } from "@nestjs/common";
import { JsonMapper } from "classlike";
import { type Page, Pokemon, type Search } from "./models.js";

const FIRST_ENTRIES = [
  {
    id: 1,
    name: "bulbasaur",
    types: ["grass", "poison"],
    base_experience: 64,
    evolutions: [{ into: "ivysaur", when: { trigger: "level-up", min_level: 16 } }],
  },
  {
    id: 25,
    name: "pikachu",
    types: ["electric"],
    base_experience: 112,
    evolutions: [{ into: "raichu", when: { trigger: "use-item", item: "thunder-stone" } }],
  },
  { id: 132, name: "ditto", types: ["normal"], base_experience: 101 },
];

/** Keeps its entries in memory. */
@Injectable()
export class Pokedex {
  readonly #entries = new Map<number, Pokemon>();

  constructor(mapper: JsonMapper) {
    for (const pokemon of mapper.fromJSON([Pokemon], FIRST_ENTRIES)) this.register(pokemon);
  }

  search({ type, page, pageSize }: Search): Page<Pokemon> {
    const matches = [...this.#entries.values()].filter((each) => !type || each.is(type));
    const results = matches.slice((page - 1) * pageSize, page * pageSize);
    return { totalCount: matches.length, results };
  }

  get(id: number): Pokemon {
    const pokemon = this.#entries.get(id);
    if (!pokemon) throw new NotFoundException(`No Pokémon has the number ${id}.`);
    return pokemon;
  }

  register(pokemon: Pokemon): Pokemon {
    if (this.#entries.has(pokemon.id))
      throw new ConflictException(`The number ${pokemon.id} is taken.`);
    this.#entries.set(pokemon.id, pokemon);
    return pokemon;
  }
}
