import { Prop, t } from "classlike";
import { Element } from "./element.js";
import { elementLink, link, NamedResource } from "./resource.js";

export enum Firmness {
  VerySoft = "very-soft",
  Soft = "soft",
  Hard = "hard",
  VeryHard = "very-hard",
  SuperHard = "super-hard",
}

export enum Flavor {
  Spicy = "spicy",
  Dry = "dry",
  Sweet = "sweet",
  Bitter = "bitter",
  Sour = "sour",
}

export class BerryFlavor {
  @Prop("flavor", t.generic(NamedResource, t.enum(Flavor))) flavor!: NamedResource<Flavor>;
  @Prop("potency", t.int()) potency!: number;
}

/** `/berry/{name}`. Not every game records a berry's growth and use, hence the nulls. */
export class Berry {
  @Prop("id", t.int()) id!: number;
  @Prop("name", String) name!: string;
  @Prop("item", link) item!: NamedResource;
  @Prop("flavors", [BerryFlavor]) flavors!: BerryFlavor[];
  @Prop("firmness", t.nullable(t.generic(NamedResource, t.enum(Firmness))))
  firmness!: NamedResource<Firmness> | null;
  @Prop("size", t.nullable(t.int())) size!: number | null;
  @Prop("smoothness", t.nullable(t.int())) smoothness!: number | null;
  @Prop("growth_time", t.nullable(t.int())) growthTime!: number | null;
  @Prop("max_harvest", t.nullable(t.int())) maxHarvest!: number | null;
  @Prop("soil_dryness", t.nullable(t.int())) soilDryness!: number | null;
  @Prop("natural_gift_power", t.nullable(t.int())) naturalGiftPower!: number | null;
  @Prop("natural_gift_type", t.nullable(elementLink))
  naturalGiftType!: NamedResource<Element> | null;
}
