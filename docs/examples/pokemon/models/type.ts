import { Prop, t } from "classlike";
import { Element } from "./element.js";
import { LocalizedName } from "./localized-name.js";
import { elementLink, link, NamedResource } from "./resource.js";

export enum DamageClass {
  Physical = "physical",
  Special = "special",
  Status = "status",
}

export class DamageRelations {
  @Prop("double_damage_to", [elementLink]) doubleDamageTo!: NamedResource<Element>[];
  @Prop("double_damage_from", [elementLink]) doubleDamageFrom!: NamedResource<Element>[];
  @Prop("half_damage_to", [elementLink]) halfDamageTo!: NamedResource<Element>[];
  @Prop("half_damage_from", [elementLink]) halfDamageFrom!: NamedResource<Element>[];
  @Prop("no_damage_to", [elementLink]) noDamageTo!: NamedResource<Element>[];
  @Prop("no_damage_from", [elementLink]) noDamageFrom!: NamedResource<Element>[];
}

export class PastDamageRelations {
  @Prop("generation", link) generation!: NamedResource;
  @Prop("damage_relations", DamageRelations) damageRelations!: DamageRelations;
}

export class GenerationGameIndex {
  @Prop("generation", link) generation!: NamedResource;
  @Prop("game_index", t.int()) gameIndex!: number;
}

export class TypeMember {
  @Prop("slot", t.int()) slot!: number;
  @Prop("pokemon", link) pokemon!: NamedResource;
}

export class TypeIcons {
  @Prop("name_icon", t.nullable(String)) nameIcon!: string | null;
  @Prop("symbol_icon", t.nullable(String)) symbolIcon!: string | null;
}

/** `/type/{name}` */
export class Type {
  @Prop("id", t.int()) id!: number;
  @Prop("name", t.enum(Element)) name!: Element;
  @Prop("names", [LocalizedName]) names!: LocalizedName[];
  @Prop("generation", link) generation!: NamedResource;
  @Prop("game_indices", [GenerationGameIndex]) gameIndices!: GenerationGameIndex[];
  @Prop("damage_relations", DamageRelations) damageRelations!: DamageRelations;
  @Prop("past_damage_relations", [PastDamageRelations]) pastDamageRelations!: PastDamageRelations[];
  @Prop("move_damage_class", t.nullable(t.generic(NamedResource, t.enum(DamageClass))))
  moveDamageClass!: NamedResource<DamageClass> | null;
  @Prop("moves", [link]) moves!: NamedResource[];
  @Prop("pokemon", [TypeMember]) pokemon!: TypeMember[];
  /** By generation, then by game. */
  @Prop("sprites", t.record(t.record(TypeIcons))) sprites!: Record<
    string,
    Record<string, TypeIcons>
  >;
}
