import { Prop, t } from "classlike";
import { Trainer } from "./trainer.js";

/** Keeps a class that does not exist yet out of the emitted metadata. */
type Ref<T> = T;

export class Pokemon {
  @Prop("trainer", () => Trainer) trainer!: Ref<Trainer>;
  @Prop("item", t.nullable(() => Item)) item!: Ref<Item> | null;
  @Prop("evolves_to", [() => Pokemon]) evolvesTo: Pokemon[] = [];
}

export class Item {
  @Prop("name", String) name!: string;
}
