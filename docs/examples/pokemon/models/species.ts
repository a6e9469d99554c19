import { Prop, t } from "classlike";
import { LocalizedName } from "./localized-name.js";
import { link, NamedResource, UnnamedResource } from "./resource.js";

export enum Color {
  Black = "black",
  Blue = "blue",
  Brown = "brown",
  Gray = "gray",
  Green = "green",
  Pink = "pink",
  Purple = "purple",
  Red = "red",
  White = "white",
  Yellow = "yellow",
}

export class Genus {
  @Prop("genus", String) genus!: string;
  @Prop("language", link) language!: NamedResource;
}

export class FlavorText {
  @Prop("flavor_text", String) flavorText!: string;
  @Prop("language", link) language!: NamedResource;
  @Prop("version", t.nullable(link)) version!: NamedResource | null;
}

export class FormDescription {
  @Prop("description", String) description!: string;
  @Prop("language", link) language!: NamedResource;
}

export class PokedexNumber {
  @Prop("pokedex", link) pokedex!: NamedResource;
  @Prop("entry_number", t.int()) entryNumber!: number;
}

export class PalParkEncounter {
  @Prop("area", link) area!: NamedResource;
  @Prop("base_score", t.int()) baseScore!: number;
  @Prop("rate", t.int()) rate!: number;
}

export class Variety {
  @Prop("pokemon", link) pokemon!: NamedResource;
  @Prop("is_default", Boolean) isDefault!: boolean;
}

/** `/pokemon-species/{name}` */
export class Species {
  @Prop("id", t.int()) id!: number;
  @Prop("name", String) name!: string;
  @Prop("order", t.nullable(t.int())) order!: number | null;
  @Prop("generation", link) generation!: NamedResource;
  @Prop("is_baby", Boolean) isBaby!: boolean;
  @Prop("is_legendary", Boolean) isLegendary!: boolean;
  @Prop("is_mythical", Boolean) isMythical!: boolean;

  @Prop("color", t.generic(NamedResource, t.enum(Color))) color!: NamedResource<Color>;
  @Prop("shape", t.nullable(link)) shape!: NamedResource | null;
  @Prop("has_gender_differences", Boolean) hasGenderDifferences!: boolean;
  @Prop("forms_switchable", Boolean) formsSwitchable!: boolean;
  @Prop("varieties", [Variety]) varieties!: Variety[];

  @Prop("habitat", t.nullable(link)) habitat!: NamedResource | null;
  @Prop("capture_rate", t.nullable(t.int())) captureRate!: number | null;
  @Prop("base_happiness", t.nullable(t.int())) baseHappiness!: number | null;
  @Prop("pal_park_encounters", [PalParkEncounter]) palParkEncounters!: PalParkEncounter[];

  /** The chance of a female in eighths, or -1 for a genderless species. */
  @Prop("gender_rate", t.nullable(t.int({ min: -1, max: 8 }))) genderRate!: number | null;
  @Prop("egg_groups", [link]) eggGroups!: NamedResource[];
  @Prop("hatch_counter", t.nullable(t.int())) hatchCounter!: number | null;
  @Prop("growth_rate", link) growthRate!: NamedResource;
  @Prop("evolves_from_species", t.nullable(link)) evolvesFromSpecies!: NamedResource | null;
  @Prop("evolution_chain", t.nullable(UnnamedResource)) evolutionChain!: UnnamedResource | null;

  @Prop("names", [LocalizedName]) names!: LocalizedName[];
  @Prop("genera", [Genus]) genera!: Genus[];
  @Prop("flavor_text_entries", [FlavorText]) flavorTextEntries!: FlavorText[];
  @Prop("form_descriptions", [FormDescription]) formDescriptions!: FormDescription[];
  @Prop("pokedex_numbers", [PokedexNumber]) pokedexNumbers!: PokedexNumber[];
}
