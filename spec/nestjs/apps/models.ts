import { inspect } from "node:util";
import { EnumLike, Prop, t } from "classlike";

export class Trainer {
  @Prop("trainer_name", String, { description: "As on the trainer card." }) name!: string;
  @Prop("pin_code", String, { writeOnly: true, optional: true }) pin?: string;
  @Prop("salary", Number, { groups: ["staff"], optional: true }) salary?: number;
  notes = "undecorated";
}

export class Move {
  @Prop("move_name") name!: string;
  @Prop("power", t.int({ min: 0 })) power = 40;
}

export class Page<T> {
  @Prop("page_items", [t.param(0)]) items!: T[];
}

export class Potion {
  @Prop("heal", Number) heal = 20;
}

export class Ball {
  @Prop("catch_rate") catchRate!: number;
}

export const Item = t.tagged({ potion: Potion, ball: Ball }, { tag: "kind" });

@EnumLike()
export class Region {
  @Prop("kanto") static readonly Kanto = new Region(1);
  @Prop("johto") static readonly Johto = new Region(2);
  constructor(readonly generation: number) {}
}

export class Transfer {
  @Prop("id", t.bigint({ as: "number" })) id!: bigint;
  @Prop("amount", t.decimal()) amount!: string;
}

export const ash = () => Object.assign(new Trainer(), { name: "Ash", pin: "1234", salary: 5 });

export const transfer = () =>
  Object.assign(new Transfer(), { id: 9007199254740993n, amount: "0.1000000000000000055" });

/** Shows a test exactly what a handler got: classes, member names and the types of values. */
export function show(...values: unknown[]): string {
  const options = { depth: 5, breakLength: Infinity, compact: true };
  return values.map((value) => inspect(value, options)).join(" ");
}
