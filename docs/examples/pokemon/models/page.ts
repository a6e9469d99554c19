import { Prop, t } from "classlike";

/** One page of a listing, such as `/type`. */
export class Page<Item> {
  @Prop("count", t.int()) count!: number;
  @Prop("next", t.nullable(String)) next!: string | null;
  @Prop("previous", t.nullable(String)) previous!: string | null;
  @Prop("results", [t.param(0)]) results!: Item[];
}
