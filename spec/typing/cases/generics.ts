import { JsonMapper, Prop, t } from "classlike";
import { typeOf } from "./exact.js";

declare class Cat {
  lives: number;
}

class Page<T> {
  @Prop([t.param(0)]) items!: T[];
  @Prop(t.nullable(t.param(0))) best!: T | null;
  @Prop(t.map(String, t.param(0))) byName!: Map<string, T>;
  @Prop(Date) at!: Date;
  // @ts-expect-error: fields are checked in a generic class too
  @Prop(String) total!: number;

  first(): T | undefined {
    return this.items[0];
  }
}

class Box<T> {
  @Prop(t.param(0)) item!: T;
}

declare class Pair<A, B> {
  first: A;
  second: B;
}

const mapper = new JsonMapper();

const page = mapper.fromJSON(t.generic(Page, Cat), null);
typeOf(page.items).is<Cat[]>();
typeOf(page.byName).is<Map<string, Cat>>();
typeOf(page.at).is<Date>();
page satisfies Page<Cat>;

// Inference cannot see the null of `T | null`; naming the type keeps it.
typeOf(mapper.fromJSON(t.generic<Page<Cat>>(Page, Cat), null).best).is<Cat | null>();

typeOf(mapper.fromJSON(t.generic(Box, t.generic(Box, [String])), null).item.item).is<string[]>();
typeOf(mapper.fromJSON(t.generic<Pair<string, Date>>(Pair, String, Date), null)).is<
  Pair<string, Date>
>();

export class Holder {
  @Prop(t.generic(Page, Cat)) cats!: Page<Cat>;
  // @ts-expect-error: the argument contradicts the field's
  @Prop(t.generic(Box, String)) box!: Box<number>;
}
