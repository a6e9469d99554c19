import { Prop, t } from "classlike";
import { Element } from "./element.js";
import { elementLink, link, NamedResource } from "./resource.js";
import { PokemonSprites } from "./sprites.js";

export enum Stat {
  Hp = "hp",
  Attack = "attack",
  Defense = "defense",
  SpecialAttack = "special-attack",
  SpecialDefense = "special-defense",
  Speed = "speed",
  Accuracy = "accuracy",
  Evasion = "evasion",
  /** The first generation's one stat for special attack and defense. */
  Special = "special",
}

export class PokemonType {
  @Prop("slot", t.int()) slot!: number;
  @Prop("type", elementLink) type!: NamedResource<Element>;
}

export class PokemonStat {
  @Prop("stat", t.generic(NamedResource, t.enum(Stat))) stat!: NamedResource<Stat>;
  @Prop("base_stat", t.int()) baseStat!: number;
  @Prop("effort", t.int()) effort!: number;
}

export class PokemonAbility {
  @Prop("slot", t.int()) slot!: number;
  @Prop("is_hidden", Boolean) isHidden!: boolean;
  /** Null for a slot that was still empty in a past generation. */
  @Prop("ability", t.nullable(link)) ability!: NamedResource | null;
}

export class MoveLearning {
  @Prop("version_group", link) versionGroup!: NamedResource;
  @Prop("move_learn_method", link) moveLearnMethod!: NamedResource;
  @Prop("level_learned_at", t.int()) levelLearnedAt!: number;
  @Prop("order", t.nullable(t.int()), { optional: true }) order?: number | null;
}

export class PokemonMove {
  @Prop("move", link) move!: NamedResource;
  @Prop("version_group_details", [MoveLearning]) versionGroupDetails!: MoveLearning[];
}

export class HeldItemRarity {
  @Prop("version", link) version!: NamedResource;
  @Prop("rarity", t.int()) rarity!: number;
}

export class HeldItem {
  @Prop("item", link) item!: NamedResource;
  @Prop("version_details", [HeldItemRarity]) versionDetails!: HeldItemRarity[];
}

export class VersionGameIndex {
  @Prop("version", link) version!: NamedResource;
  @Prop("game_index", t.int()) gameIndex!: number;
}

export class Cries {
  @Prop("latest", t.nullable(String)) latest!: string | null;
  @Prop("legacy", t.nullable(String)) legacy!: string | null;
}

export class PastTypes {
  @Prop("generation", link) generation!: NamedResource;
  @Prop("types", [PokemonType]) types!: PokemonType[];
}

export class PastStats {
  @Prop("generation", link) generation!: NamedResource;
  @Prop("stats", [PokemonStat]) stats!: PokemonStat[];
}

export class PastAbilities {
  @Prop("generation", link) generation!: NamedResource;
  @Prop("abilities", [PokemonAbility]) abilities!: PokemonAbility[];
}

/** `/pokemon/{name}` */
export class Pokemon {
  @Prop("id", t.int()) id!: number;
  @Prop("name", String) name!: string;
  @Prop("order", t.nullable(t.int())) order!: number | null;
  @Prop("is_default", Boolean) isDefault!: boolean;
  @Prop("base_experience", t.nullable(t.int())) baseExperience!: number | null;
  /** In decimetres. */
  @Prop("height", t.nullable(t.int())) height!: number | null;
  /** In hectograms. */
  @Prop("weight", t.nullable(t.int())) weight!: number | null;
  @Prop("species", link) species!: NamedResource;
  @Prop("forms", [link]) forms!: NamedResource[];
  @Prop("types", [PokemonType]) types!: PokemonType[];
  @Prop("stats", [PokemonStat]) stats!: PokemonStat[];
  @Prop("abilities", [PokemonAbility]) abilities!: PokemonAbility[];
  @Prop("moves", [PokemonMove]) moves!: PokemonMove[];
  @Prop("held_items", [HeldItem]) heldItems!: HeldItem[];
  @Prop("game_indices", [VersionGameIndex]) gameIndices!: VersionGameIndex[];
  @Prop("location_area_encounters", String) locationAreaEncounters!: string;
  @Prop("sprites", PokemonSprites) sprites!: PokemonSprites;

  // Later additions to the API, which a saved response may lack.
  @Prop("cries", Cries, { optional: true }) cries?: Cries;
  @Prop("past_types", [PastTypes], { optional: true }) pastTypes?: PastTypes[];
  @Prop("past_stats", [PastStats], { optional: true }) pastStats?: PastStats[];
  @Prop("past_abilities", [PastAbilities], { optional: true }) pastAbilities?: PastAbilities[];

  is(element: Element): boolean {
    return this.types.some((each) => each.type.name === element);
  }

  baseStatTotal(): number {
    return this.stats.reduce((total, each) => total + each.baseStat, 0);
  }
}
