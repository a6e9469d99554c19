import { EnumLike, ObjectLike, Prop, t } from "classlike";
import { OmitType, PickType } from "classlike/nestjs";

export enum Element {
  Normal = "normal",
  Fire = "fire",
  Water = "water",
  Grass = "grass",
  Electric = "electric",
  Poison = "poison",
}

export class LevelUp {
  @Prop(t.int({ min: 1, max: 100 })) minLevel!: number;
}

export class UseItem {
  @Prop() item!: string;
}

export class Evolution {
  @Prop() into!: string;
  @Prop(t.tagged({ "level-up": LevelUp, "use-item": UseItem }, { tag: "trigger" }))
  when!: LevelUp | UseItem;
}

export class Pokemon {
  @Prop(t.int({ min: 1 }), { description: "The number in the National Pokédex." }) id!: number;
  @Prop(t.string({ minLength: 1 })) name!: string;
  @Prop(t.array(t.enum(Element), { minLength: 1, maxLength: 2 })) types!: Element[];
  @Prop(t.nullable(t.int({ min: 0 })), { description: "Gained by defeating it, if known." })
  baseExperience: number | null = null;
  @Prop([Evolution]) evolutions: Evolution[] = [];
  @Prop(Date, { readOnly: true }) registeredAt = new Date();

  is(element: Element): boolean {
    return this.types.includes(element);
  }
}

/** What a list shows of each Pokémon. As a declared response type, it drops the other fields. */
export class Summary extends PickType(Pokemon, ["id", "name", "types"]) {}

/** What a PATCH may touch. */
export class Changeable extends OmitType(Pokemon, ["id"]) {}

@ObjectLike({ unknownKeys: "reject" })
export class Search {
  @Prop({ optional: true, description: "Only Pokémon of this type." })
  @EnumLike(Element)
  type?: Element;
  @Prop(t.int({ min: 1 })) page = 1;
  @Prop(t.int({ min: 1, max: 100 })) pageSize = 20;
}

export class Page<Item> {
  @Prop(t.int(), { description: "On all pages together." }) totalCount!: number;
  @Prop([t.param(0)]) results!: Item[];
}
