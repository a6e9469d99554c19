import { JsonMapper, t } from "classlike";
import { Berry, Firmness } from "../../docs/examples/pokemon/models/berry.js";
import { Element } from "../../docs/examples/pokemon/models/element.js";
import {
  EvolutionChain,
  EvolutionStage,
} from "../../docs/examples/pokemon/models/evolution-chain.js";
import { Page } from "../../docs/examples/pokemon/models/page.js";
import { Pokemon } from "../../docs/examples/pokemon/models/pokemon.js";
import { elementLink, NamedResource } from "../../docs/examples/pokemon/models/resource.js";
import { Species } from "../../docs/examples/pokemon/models/species.js";
import { GameSprites, Sprites } from "../../docs/examples/pokemon/models/sprites.js";
import { Type } from "../../docs/examples/pokemon/models/type.js";
import { sharedData } from "../support/shared-data.js";

const pokeapi = sharedData("pokeapi");
const elementPage = t.generic(Page, elementLink);

const modelsByPrefix = [
  { prefix: "berry-", type: Berry, root: Berry },
  { prefix: "evolution-chain-", type: EvolutionChain, root: EvolutionChain },
  { prefix: "pokemon-", type: Pokemon, root: Pokemon },
  { prefix: "species-", type: Species, root: Species },
  { prefix: "type-list", type: elementPage, root: Page },
  { prefix: "type-", type: Type, root: Type },
];

function modelFor(file: string) {
  const model = modelsByPrefix.find(({ prefix }) => file.startsWith(prefix));
  if (!model) throw new Error(`No model for ${file}`);
  return model;
}

const readJson = (file: string): unknown => JSON.parse(pokeapi.read(file).toString());

/** The paths of objects that hold data of their own but are instances of no model. */
function unmappedPaths(value: unknown, path = "$"): string[] {
  if (typeof value !== "object" || value === null) return [];
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value));
  const holdsData = Object.values(value).some((member) => typeof member !== "object");
  if (isPlain && holdsData) return [path];
  return Object.entries(value).flatMap(([key, member]) => unmappedPaths(member, `${path}.${key}`));
}

for (const compile of [true, false]) {
  pokeapi.describe(`real PokéAPI responses, compile: ${compile}`, () => {
    const mapper = new JsonMapper({ compile });

    describe.each(pokeapi.jsonFiles)("%s", (file) => {
      test("becomes instances all the way down", () => {
        const { type, root } = modelFor(file);
        const instance = mapper.fromJSON(type, readJson(file));
        expect(instance).toBeInstanceOf(root);
        expect(unmappedPaths(instance)).toEqual([]);
      });

      test("comes back as equal JSON", () => {
        const { type } = modelFor(file);
        const instance = mapper.fromJSON(type, readJson(file));
        expect(mapper.toJSON(instance, type)).toStrictEqual(readJson(file));
      });

      test("comes back equal from bytes to text", () => {
        const { type } = modelFor(file);
        const text = mapper.stringify(mapper.parse(type, pokeapi.read(file)), type);
        expect(JSON.parse(text)).toStrictEqual(readJson(file));
      });
    });

    test("a Pokémon has working methods and sprites by generation and game", () => {
      const bulbasaur = mapper.fromJSON(Pokemon, readJson("pokemon-bulbasaur.json"));
      expect(bulbasaur.is(Element.Poison)).toBe(true);
      expect(bulbasaur.is(Element.Fire)).toBe(false);
      expect(bulbasaur.baseStatTotal()).toBe(318);

      const blackWhite = bulbasaur.sprites.versions["generation-v"]?.["black-white"];
      expect(blackWhite).toBeInstanceOf(GameSprites);
      expect(blackWhite?.animated).toBeInstanceOf(Sprites);
      expect(blackWhite?.frontFemale).toBeNull();
      expect(blackWhite?.frontGray).toBeUndefined();
    });

    test("an evolution chain is recursive", () => {
      const { chain } = mapper.fromJSON(EvolutionChain, readJson("evolution-chain-eevee.json"));
      expect(chain.evolvesTo[0]).toBeInstanceOf(EvolutionStage);
      expect(chain.speciesNames().join(" ")).toBe(
        "eevee vaporeon jolteon flareon espeon umbreon leafeon glaceon sylveon",
      );
    });

    test("a named resource takes its enum from the field that holds it", () => {
      const cheri = mapper.fromJSON(Berry, readJson("berry-cheri.json"));
      expect(cheri.firmness).toBeInstanceOf(NamedResource);
      expect(cheri.firmness?.name).toBe(Firmness.Soft);
      expect(cheri.naturalGiftType?.name).toBe(Element.Fire);
    });

    test("Element has exactly the types that the API lists", () => {
      const { results } = mapper.fromJSON(elementPage, readJson("type-list.json"));
      expect(results).toMatchObject(Object.values(Element).map((name) => ({ name })));
    });
  });
}
