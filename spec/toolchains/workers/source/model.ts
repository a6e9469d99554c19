// Each class tells `witness` when it is constructed and when its getter is written.
import { Prop, t } from "classlike";
import { witness } from "./witness.js";

class Witnessed {
  constructor() {
    witness();
  }

  @Prop(Number) get version(): number {
    witness();
    return 1;
  }
}

class Line extends Witnessed {
  @Prop(t.string({ minLength: 1 })) title!: string;
  @Prop(t.int({ min: 1 })) quantity!: number;
}

class Card extends Witnessed {
  @Prop(String) last4!: string;
}

class Transfer extends Witnessed {
  @Prop(String) iban!: string;
}

export class Order extends Witnessed {
  @Prop("created_at", Date) createdAt!: Date;
  @Prop(t.enum(["paid", "shipped"])) status!: "paid" | "shipped";
  @Prop(t.tagged({ card: Card, transfer: Transfer }, { tag: "method" })) payment!: Card | Transfer;
  @Prop(t.array(Line, { minLength: 1 })) lines!: Line[];
  @Prop(t.map(Number, Line)) returns!: Map<number, Line>;
  @Prop(() => Order, { optional: true }) replaces?: Order;
}

export const orderList = t.array(Order);

/** No Worker prepares this one. */
export class Review extends Witnessed {
  @Prop(String) text!: string;
}
