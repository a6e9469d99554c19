import type { Codec } from "../codec/codec.js";
import type { View } from "../codec/member.js";
import { defineType, MISTAKEN, type Scope } from "../codec/scope.js";
import { describeChoices, describeValue } from "../errors/describe.js";
import type { Fields, Infer, Type, TypeLike } from "../model/type.js";
import { isMappedUnder } from "./object/layout.js";
import { checkForView } from "./view-checks.js";

/** The names of the fields of the type `X`. */
export type FieldName<X> = keyof Fields<Infer<X>> & string;

/** A plain object with any of a class's fields. No default is filled in. */
export function partial<const X extends TypeLike>(type: X): Type<Partial<Fields<Infer<X>>>> {
  return defineType((scope) =>
    narrow("t.partial", type, scope, (view) => ({
      ...view,
      name: `Partial<${view.name}>`,
      isPartial: true,
    })),
  );
}

/** A plain object with just these fields of a class. */
export function pick<const X extends TypeLike, Member extends FieldName<X>>(
  type: X,
  members: readonly Member[],
): Type<Pick<Fields<Infer<X>>, Member>> {
  return select("Pick", type, members);
}

/** A plain object with all but these fields of a class. */
export function omit<const X extends TypeLike, Member extends FieldName<X>>(
  type: X,
  members: readonly Member[],
): Type<Omit<Fields<Infer<X>>, Member>> {
  return select("Omit", type, members);
}

function select<T>(operation: "Pick" | "Omit", type: TypeLike, named: readonly string[]): Type<T> {
  const owner = `t.${operation.toLowerCase()}`;
  return defineType((scope) => {
    if (!Array.isArray(named)) {
      return scope.mistake(
        `${owner} got ${describeValue(named)} for its fields.`,
        "Give an array of names.",
      );
    }
    return narrow(owner, type, scope, ({ name, members, isPartial, isPicked }) => {
      for (const unknown of named.filter((each: string) => !members.has(each))) {
        scope.mistake(
          `${name} has no mapped field ${describeValue(unknown)}.`,
          `Name ${describeChoices([...members])}.`,
        );
      }
      const kept = [...members].filter((each) => named.includes(each) === (operation === "Pick"));
      return {
        name: `${operation}<${name}, ${named.join(" | ")}>`,
        members: new Set(kept),
        isPartial,
        isPicked: isPicked || operation === "Pick",
      };
    });
  });
}

type Selection = Omit<View, "checks">;

function narrow(
  owner: string,
  type: TypeLike,
  scope: Scope,
  change: (view: Selection) => Selection,
): Codec {
  const whole = scope.resolve(type);
  if (whole === MISTAKEN) return MISTAKEN;
  if (whole.shape?.kind !== "object") {
    return scope.mistake(
      `${owner} needs a mapped class, not ${whole.name}.`,
      "Give a class with @Prop fields.",
    );
  }
  const { source, name } = whole.shape;
  const { model } = source;
  const members = new Set(model.fields.map(({ member }) => member));
  const view = change(source.view ?? { name, members, isPartial: false, isPicked: false });
  // Of these members, one that the object lacks is known to have no value.
  const known = new Set(
    model.fields
      .filter((field) => !view.isPartial && isMappedUnder(scope.profile, field, model))
      .map(({ member }) => member)
      .filter((member) => view.members.has(member)),
  );
  const checks = model.checks.map((check) => checkForView(check, model, known));
  return scope.object({ ...source, view: { ...view, checks } });
}
