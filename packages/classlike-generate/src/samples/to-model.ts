import { entryOf } from "../collections.js";
import {
  ANY_OBJECT,
  fallbackFor,
  JSON_VALUE,
  literal,
  newAlias,
  newClass,
  newField,
  NULL,
  referenceTo,
  STRING,
  unionOf,
} from "../model/build.js";
import type { ClassDeclaration, Field, Model, TypeNode } from "../model/model.js";
import { Observer } from "./observe.js";
import type { FieldsForm, Group, Scalar, Shape } from "./shape.js";
import { shareGroups } from "./share.js";

export function modelOfSamples(
  samples: readonly unknown[],
  name: string,
  isStrict: boolean,
): Model {
  const observer = new Observer();
  const shape = observer.shapeOf(samples);
  shareGroups(observer.groups);

  const types = new Map<Group, TypeNode>();
  const tasks: (() => void)[] = [];

  function typeOfShape({ scalars, items, objects }: Shape): TypeNode {
    const variants = [
      ...(objects ? [typeOfGroup(objects.current)] : []),
      ...(items ? [{ kind: "array" as const, item: typeOfShape(items) }] : []),
      ...scalarTypes(scalars),
    ];
    // What was only ever null, or never seen, could be anything in the next response.
    if (variants.length === 0) return JSON_VALUE;
    return unionOf(scalars.has("null") ? [...variants, NULL] : variants);
  }

  function typeOfGroup(group: Group): TypeNode {
    const { form } = group;
    if (form.kind === "map") return { kind: "map", item: typeOfShape(form.values) };
    if (form.kind === "fields" && form.properties.size === 0) return ANY_OBJECT;
    return entryOf(types, group, () => {
      if (form.kind === "fields") return referenceTo(classOfFields(form));
      const alias = newAlias({});
      tasks.push(() => {
        const variants = [...form.variants.values()].map(({ current }) => typeOfGroup(current));
        const isNumeric = [...form.variants.keys()].some((tag) => typeof tag === "number");
        alias.type = unionOf(
          isNumeric && !isStrict
            ? [...variants, fallbackFor(form.key, { kind: "number" })]
            : variants,
        );
      });
      return referenceTo(alias);
    });
  }

  function classOfFields({ properties, count, tag }: FieldsForm): ClassDeclaration {
    const declaration = newClass({ unknownKeys: isStrict ? "reject" : "keep" });
    tasks.push(() => {
      declaration.fields = Array.from(properties, ([key, property]) =>
        newField(key, {
          type: key === tag?.key ? literal(tag.value) : typeOfShape(property.shape),
          isRequired: property.count >= count,
          docs: docsOf(property.shape),
        }),
      );
    });
    return declaration;
  }

  const root = newAlias({ givenName: name, type: typeOfShape(shape) });
  // A task may add tasks, which this loop also reaches.
  for (const task of tasks) task();
  const inner = root.type.kind === "reference" ? root.type.target : undefined;
  if (inner?.kind !== "alias") return { exports: [root], root };
  inner.givenName = name;
  return { exports: [inner], root: inner };
}

/** Integers are not told from fractions: a price of 10 is followed by one of 10.5. */
function scalarTypes(scalars: ReadonlySet<Scalar>): TypeNode[] {
  const texts = (["text", "day", "dateTime", "preciseTime"] as const).filter((it) =>
    scalars.has(it),
  );
  const [text] = texts;
  const types: TypeNode[] = scalars.has("boolean") ? [{ kind: "boolean" }] : [];
  if (text)
    types.push(
      texts.length === 1 && (text === "day" || text === "dateTime") ? { kind: text } : STRING,
    );

  const [isBig, isFraction] = [
    scalars.has("bigint"),
    scalars.has("fraction") || scalars.has("decimal"),
  ];
  // A decimal is held as a string, which beside real strings could not be written back as a number.
  if (!text && (scalars.has("decimal") || (isBig && isFraction)))
    return [...types, { kind: "decimal" }];
  if (isBig) types.push({ kind: "bigint" });
  if (isFraction || (scalars.has("integer") && !isBig)) types.push({ kind: "number" });
  return types;
}

function docsOf({ scalars }: Shape): Field["docs"] {
  const isPrecise = scalars.has("preciseTime") && !scalars.has("text");
  const description = "A time, held as text because a `Date` would drop its last digits.";
  return isPrecise ? { description } : {};
}
