import { Prop, t } from "classlike";
import { Element } from "./element.js";
import { elementLink, link, NamedResource } from "./resource.js";

/** One way to evolve. A condition that does not apply is null, false or empty. */
export class EvolutionDetail {
  @Prop("trigger", link) trigger!: NamedResource;
  @Prop("is_default", Boolean) isDefault!: boolean;
  @Prop("version_group", t.nullable(link)) versionGroup!: NamedResource | null;
  @Prop("base_form", t.nullable(link)) baseForm!: NamedResource | null;
  @Prop("evolved_form", t.nullable(link)) evolvedForm!: NamedResource | null;

  @Prop("gender", t.nullable(t.int())) gender!: number | null;
  @Prop("min_affection", t.nullable(t.int())) minAffection!: number | null;
  @Prop("min_beauty", t.nullable(t.int())) minBeauty!: number | null;
  @Prop("min_damage_taken", t.nullable(t.int())) minDamageTaken!: number | null;
  @Prop("min_happiness", t.nullable(t.int())) minHappiness!: number | null;
  @Prop("min_level", t.nullable(t.int())) minLevel!: number | null;
  @Prop("min_move_count", t.nullable(t.int())) minMoveCount!: number | null;
  @Prop("min_steps", t.nullable(t.int())) minSteps!: number | null;
  /** The sign of Attack minus Defense. */
  @Prop("relative_physical_stats", t.nullable(t.int({ min: -1, max: 1 }))) relativePhysicalStats!:
    number | null;

  @Prop("item", t.nullable(link)) item!: NamedResource | null;
  @Prop("held_item", t.nullable(link)) heldItem!: NamedResource | null;
  @Prop("known_move", t.nullable(link)) knownMove!: NamedResource | null;
  @Prop("known_move_type", t.nullable(elementLink)) knownMoveType!: NamedResource<Element> | null;
  @Prop("used_move", t.nullable(link)) usedMove!: NamedResource | null;
  @Prop("party_species", t.nullable(link)) partySpecies!: NamedResource | null;
  @Prop("party_type", t.nullable(elementLink)) partyType!: NamedResource<Element> | null;
  @Prop("trade_species", t.nullable(link)) tradeSpecies!: NamedResource | null;

  @Prop("region", t.nullable(link)) region!: NamedResource | null;
  @Prop("location", t.nullable(link)) location!: NamedResource | null;
  @Prop("time_of_day", String) timeOfDay!: string;
  @Prop("near_special_rock", Boolean) nearSpecialRock!: boolean;
  @Prop("needs_multiplayer", Boolean) needsMultiplayer!: boolean;
  @Prop("needs_overworld_rain", Boolean) needsOverworldRain!: boolean;
  @Prop("turn_upside_down", Boolean) turnUpsideDown!: boolean;
}

export class EvolutionStage {
  @Prop("species", link) species!: NamedResource;
  @Prop("is_baby", Boolean) isBaby!: boolean;
  @Prop("evolution_details", [EvolutionDetail]) evolutionDetails!: EvolutionDetail[];
  @Prop("evolves_to", [() => EvolutionStage]) evolvesTo!: EvolutionStage[];

  /** This species and all that it can become. */
  speciesNames(): string[] {
    return [this.species.name, ...this.evolvesTo.flatMap((stage) => stage.speciesNames())];
  }
}

/** `/evolution-chain/{id}` */
export class EvolutionChain {
  @Prop("id", t.int()) id!: number;
  @Prop("baby_trigger_item", t.nullable(link)) babyTriggerItem!: NamedResource | null;
  @Prop("chain", EvolutionStage) chain!: EvolutionStage;
}
