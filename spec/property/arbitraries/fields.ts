import { type Issue, type Naming, type PropOptions, t } from "classlike";
import type { Draw } from "./draw.js";
import { type Dictionary, type Model, type Nested, put, same, type Sample } from "./model.js";
import { MEMBER_NAMES, namedMember } from "./names.js";

/** A member, and the arguments of its `@Prop`. */
export interface Field {
  readonly member: string;
  /** The key given to `@Prop`, if any. */
  readonly key?: string;
  /** Where the value sits in the JSON. */
  readonly path: readonly string[];
  readonly model: Model;
  readonly options: PropOptions;
  readonly kind?: "accessor" | "getter";
  /** Gives the initial value, which is its own JSON. */
  readonly initializer?: () => unknown;
  readonly flattened?: readonly Field[];
}

export interface FieldContext {
  readonly naming: Naming | undefined;
  /** False with `create`, and in views, where a field that is not read has no value to write. */
  readonly hasInitializers: boolean;
  /** The keys that the paths of this class share. */
  readonly parents: readonly string[];
}

export interface FillContext {
  readonly keepsUnknown: boolean;
  readonly isPartial: boolean;
}

const INITIALIZED: readonly Pick<Required<Field>, "model" | "initializer">[] = [
  { initializer: () => 20, model: { type: Number, label: "Number", sample: () => same(0) } },
  {
    initializer: () => ["a"],
    model: { type: [String], label: "[String]", sample: () => same([]) },
  },
  {
    initializer: () => null,
    model: { type: t.nullable(String), label: "nullable(String)", sample: () => same("") },
  },
];

/** A required field with no options. */
export function plainField(draw: Draw, model: Model, key = draw.name()): Field {
  return { member: draw.name(MEMBER_NAMES), key, path: [key], model, options: {} };
}

export function drawField(draw: Draw, nested: Nested, context: FieldContext): Field {
  const place = drawPlace(draw, context);
  const role = drawRole(draw, nested, context);
  const options = {
    ...place.options,
    ...role.options,
    ...(draw.uses("aliases", 5) && { aliases: draw.some(1, 2, () => draw.name()) }),
    // It repeats all that it is given, so the laws see what a message could show.
    ...(draw.uses("message", 10) && { message: (issue: Issue) => JSON.stringify(issue) }),
    ...(draw.uses("groups", 8) && { groups: [draw.pick(["admin", "owner"])] }),
  };
  return {
    ...place,
    ...role,
    options,
    kind: role.kind ?? (draw.uses("accessor", 4) ? "accessor" : undefined),
  };
}

function drawPlace(draw: Draw, { naming, parents }: FieldContext): Omit<Field, "model"> {
  if (naming && draw.oneIn(2)) {
    const { member, key } = namedMember(draw.name(["page", "team", "box"]), naming);
    return { member, path: [key], options: {} };
  }
  const member = draw.name(MEMBER_NAMES);
  if (!naming && draw.oneIn(3)) return { member, path: [member], options: {} };
  const key = draw.name();
  if (!draw.uses("path", 5)) return { member, key, path: [key], options: {} };
  const path = [...parents.slice(0, draw.int(1, parents.length)), key];
  return { member, path, options: { path } };
}

function drawRole(
  draw: Draw,
  nested: Nested,
  { hasInitializers }: FieldContext,
): Pick<Field, "model" | "options" | "initializer" | "kind"> {
  if (hasInitializers && draw.oneIn(4)) {
    const role = draw.choose<Pick<Field, "options" | "kind">>({
      default: { options: {} },
      requiredDefault: { options: { optional: false } },
      readOnly: { options: { readOnly: true } },
      getter: { options: {}, kind: "getter" },
    });
    return { ...draw.pick(INITIALIZED), ...role };
  }
  if (draw.uses("nullAsAbsent", 12))
    return { model: INITIALIZED[0].model, options: { optional: true, nullAsAbsent: true } };
  const options = {
    ...(draw.uses("optional", 4) && { optional: true }),
    ...(!draw.settings.isLossless && draw.uses("writeOnly", 10) && { writeOnly: true }),
  };
  return { model: nested(), options };
}

/** Adds a field's keys to the sample of its object. */
export function fill(
  draw: Draw,
  target: Sample<Dictionary>,
  field: Field,
  context: FillContext,
): void {
  const { options, initializer, flattened } = field;
  const isInGroup = options.groups?.some((group) => draw.settings.groups.includes(group)) ?? true;
  const isRead = isInGroup && !options.readOnly && field.kind !== "getter";
  const isOptional =
    context.isPartial || !isRead || (options.optional ?? initializer !== undefined);
  const isAbsent = isOptional && draw.oneIn(3);
  if (flattened) {
    if (!isAbsent)
      flattened.forEach((each) => fill(draw, target, each, { ...context, isPartial: false }));
    return;
  }

  const parents = field.path.slice(0, -1);
  const key = field.path[parents.length];
  let written = initializer?.();
  if (isAbsent && options.nullAsAbsent && parents.length === 0) put(target.json, key, null);
  if (!isAbsent) {
    const sample = field.model.sample();
    const keys = [key, ...(options.aliases ?? [])].slice(draw.int(0, options.aliases?.length ?? 0));
    const holder = open(target.json, parents);
    put(holder, keys[0], sample.json);
    if (keys.length > 1 && draw.oneIn(2)) put(holder, keys[1], "loses to the newer name");
    if (context.keepsUnknown) open(target.written, parents);
    if (isRead) written = sample.written;
  }
  const isOmitted = written === undefined || (written === null && draw.settings.omitNull);
  if (isInGroup && !options.writeOnly && !isOmitted)
    put(open(target.written, parents), key, written);
}

function open(root: Dictionary, path: readonly string[]): Dictionary {
  return path.reduce((holder, key) => {
    if (!Object.hasOwn(holder, key)) put(holder, key, {});
    return holder[key] as Dictionary;
  }, root);
}
