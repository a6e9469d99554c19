// The members of a class: how each is reached, when it has no value, and which a view selects.
import type { ClassModel } from "../model/class-model.js";

/** How a member is reached on an instance, or on a plain object that stands for one. */
export interface Access {
  readonly get: (object: object) => unknown;
  readonly set: (object: object, value: unknown) => void;
  /** Whether `object[member]` is all that `get` and `set` do. */
  readonly isProperty: boolean;
}

/** What counts as no value for a field, beside `undefined`, and what no value means. */
export interface Absence {
  /** On reading and on writing. */
  readonly nullIsAbsent: boolean;
  /** `""`, as a form sends for a field that was not filled in. */
  readonly blankIsAbsent: boolean;
  /** If it is required and absent, it is false. */
  readonly isCheckbox: boolean;
}

export interface View {
  readonly name: string;
  readonly members: ReadonlySet<string>;
  readonly isPartial: boolean;
  /** Its members were listed by a `t.pick`, so nothing else goes with them. */
  readonly isPicked: boolean;
  /** The class's checks, each of which runs if the view has all that it reads. */
  readonly checks: ClassModel["checks"];
}
