import { EnumLike, JsonMapper, MapKey, Prop, t } from "classlike";
import { typeOf } from "./exact.js";

declare const raw: unknown;

enum Element {
  Normal = "normal",
  Fire = "fire",
  Psychic = "psychic",
}

class NamedResource<Name> {
  @Prop("name", t.param(0)) name!: Name;
  @Prop("url") url!: string;
}

class PokemonType {
  @Prop("slot") slot!: number;
  @Prop("type", t.generic(NamedResource, t.enum(Element))) type!: NamedResource<Element>;
}

class Pokemon {
  @Prop("id") id!: number;
  @Prop("name") name!: string;
  @Prop("base_experience", t.nullable(t.int())) baseExperience!: number | null;
  @Prop("types", [PokemonType]) types!: PokemonType[];
  is(element: Element): boolean {
    return this.types.some((each) => each.type.name === element);
  }
}

class Matchup {
  @Prop("attacker") @EnumLike(Element) attacker!: Element;
  @Prop("damage") @MapKey(Element, Number) damage!: Map<Element, number>;
}

const mapper = new JsonMapper();
const ditto = mapper.fromJSON(Pokemon, raw); // a Pokemon, checked
mapper.toJSON(ditto); // plain JSON, wire names

typeOf(ditto).is<Pokemon>();
typeOf(mapper.fromJSON(Matchup, raw).damage).is<Map<Element, number>>();
