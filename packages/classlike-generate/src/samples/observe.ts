import type { Dictionary } from "../library.js";
import { areMaps, areSeries } from "./maps.js";
import { findNestedInstances } from "./recursion.js";
import { type FieldsForm, Group, type Shape } from "./shape.js";
import { partitionByTag } from "./tags.js";
import { objectsAmong, scalarOf, valuesByKey } from "./values.js";

/** Finds the shape of values. It sees all that stand at one place together, from the top down. */
export class Observer {
  /** Outer ones first. */
  readonly groups: Group[] = [];
  /** The objects that were found to be of the type of an object around them. */
  readonly #nested = new Map<Dictionary, Group>();

  shapeOf(values: readonly unknown[], holder?: Group, key?: string): Shape {
    const arrays = values.filter((value): value is unknown[] => Array.isArray(value));
    const objects = objectsAmong(values);
    return {
      scalars: new Set(values.flatMap((value) => scalarOf(value) ?? [])),
      items: arrays.length > 0 ? this.shapeOf(arrays.flat(), holder, key) : undefined,
      objects: objects.length > 0 ? this.#groupOf(objects, holder, key) : undefined,
    };
  }

  #groupOf(outer: readonly Dictionary[], holder: Group | undefined, heldAt?: string): Group {
    const enclosing = this.#nested.get(outer[0] as Dictionary);
    if (enclosing && outer.every((each) => this.#nested.get(each) === enclosing)) return enclosing;

    const group = new Group(holder, heldAt);
    this.groups.push(group);
    if (areMaps(outer)) {
      group.form = { kind: "map", values: this.shapeOf(outer.flatMap(Object.values), group) };
      return group;
    }
    const nested = findNestedInstances(outer, (object) => this.#nested.has(object));
    for (const object of nested) this.#nested.set(object, group);
    const objects = [...outer, ...nested];

    const partition = partitionByTag(objects);
    if (!partition) {
      group.form = this.#fieldsOf(objects, group);
      return group;
    }
    const { key } = partition;
    const variants = Array.from(partition.variants, ([value, members]) => {
      const variant = new Group(group);
      variant.form = { ...this.#fieldsOf(members, variant), tag: { key, value } };
      return [value, variant] as const;
    });
    group.form = { kind: "tagged", key, variants: new Map(variants) };
    return group;
  }

  #fieldsOf(objects: readonly Dictionary[], group: Group): FieldsForm {
    const common = areSeries(objects)
      ? this.shapeOf(objects.flatMap(Object.values), group)
      : undefined;
    const properties = Array.from(
      valuesByKey(objects),
      ([key, values]) =>
        [key, { count: values.length, shape: common ?? this.shapeOf(values, group, key) }] as const,
    );
    return { kind: "fields", count: objects.length, properties: new Map(properties) };
  }
}
