import { ObjectLike, type ObjectOptions, Prop } from "classlike";
import { witness } from "../witness.js";
import type { Draw } from "./draw.js";
import type { Field } from "./fields.js";

export type Constructor = new () => object;

const fieldsByClass = new WeakMap<object, readonly Field[]>();

/** The fields of an instance of a drawn class, with those that it inherits. */
export function declaredFields(instance: object): readonly Field[] | undefined {
  return fieldsByClass.get(Object.getPrototypeOf(instance)?.constructor);
}

/** Makes a real class, decorated by function calls. */
export function declareClass(
  draw: Draw,
  fields: readonly Field[],
  options: ObjectOptions<object>,
  Parent: Constructor = class {},
): Constructor {
  const name = `Class${draw.declarations.length}`;
  // Some compilers define every field in the constructor, and some only those with a value.
  const definesFields = draw.oneIn(2);

  class Drawn extends Parent {
    constructor() {
      super();
      witness();
      for (const { member, kind, initializer } of fields) {
        if (kind !== "getter" && (initializer || definesFields))
          Reflect.set(this, member, initializer?.());
      }
    }
  }
  Object.defineProperty(Drawn, "name", { value: name });

  for (const field of fields) {
    if (field.kind) Object.defineProperty(Drawn.prototype, field.member, accessorOf(field));
    Prop(
      field.key,
      field.model.type,
      field.options,
    )(Drawn.prototype as never, field.member as never);
  }
  ObjectLike(options)(Drawn);
  const all = [...(fieldsByClass.get(Parent) ?? []), ...fields];
  fieldsByClass.set(Drawn, [...new Map(all.map((field) => [field.member, field])).values()]);

  const heading = `${name} extends ${Parent.name} ${JSON.stringify({ ...options, definesFields })}`;
  draw.declarations.push([heading, ...fields.map(describeField)].join("\n  "));
  return Drawn;
}

/** The value sits under a symbol, where comparisons and damage still find it. */
function accessorOf({ kind, member, initializer }: Field): PropertyDescriptor {
  if (kind === "getter") return { get: initializer };
  const slot = Symbol(member);
  return {
    get(this: Record<symbol, unknown>) {
      witness();
      return this[slot];
    },
    set(this: Record<symbol, unknown>, value: unknown) {
      this[slot] = value;
    },
  };
}

function describeField({ member, key, model, options, kind, initializer }: Field): string {
  const details = JSON.stringify({ key, kind, initial: initializer?.(), ...options });
  return `${JSON.stringify(member)}: ${model.label} ${details}`;
}
