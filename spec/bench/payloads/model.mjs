// One model for each document, so that every contender is generated from the same types.
//
// Type:  { kind, nullable?, optional? }, and by its kind:
//          "string"                 minLength?, maxLength?, pattern?
//          "number", "integer"      min?, max?
//          "boolean", "isoDate", "epochDate"
//          "literal"                value
//          "enum"                   values
//          "array"                  item, minLength?
//          "record", "map"          item; the keys of a map are integers
//          "tuple"                  items
//          "object"                 name, of a class or a union
// Class: { name, fields: { key, member, type }[] }
// Union: { name, fields: [], tag, variants: { value, name }[] }, listed among the classes
// Model: { root: Type, classes, isDeclared? }, each class after those that it uses

const memberName = (key) =>
  key.replace(/^[^a-z]+/i, "").replace(/[^a-z\d]+(.?)/gi, (_, next) => next.toUpperCase());

const kindOf = (value) => (Array.isArray(value) ? "array" : typeof value);

const field = (key, type) => ({ key, member: memberName(key), type });

/** The types directly inside a collection. */
export const partsOf = ({ item, items }) => items ?? (item ? [item] : []);

/** The model of a type that was written with declare.mjs. */
export function declaredModel(root) {
  const classes = new Map();

  function collect(type) {
    const { name, typesByKey = {}, tag, variants } = type;
    for (const part of [...partsOf(type), ...Object.values(typesByKey), ...(variants ?? [])]) {
      collect(part);
    }
    if (type.kind !== "object") return;
    classes.set(name, {
      name,
      fields: Object.entries(typesByKey).map(([key, each]) => field(key, each)),
      tag,
      variants: variants?.map((each) => ({ value: each.typesByKey[tag].value, name: each.name })),
    });
  }

  collect(root);
  return { root, classes: [...classes.values()], isDeclared: true };
}

/**
 * A model of every key of a document, in strings, numbers, booleans, arrays and classes alone.
 * Objects that have the key `tag` are the variants of a union.
 */
export function inferModel(json, tag) {
  const classesByShape = new Map();

  function inferType(samples, path) {
    const values = samples.filter((sample) => sample !== null);
    const nullable = values.length < samples.length;
    // A value that is always null, or the item of a list that is always empty, shows no type.
    if (values.length === 0) return { kind: "string", nullable };

    const kind = kindOf(values[0]);
    if (values.some((value) => kindOf(value) !== kind)) {
      throw new Error(`${path} has mixed types or is sometimes absent: no model can be inferred`);
    }
    if (kind === "array") return { kind, item: inferType(values.flat(), `${path}[]`), nullable };
    if (kind !== "object") return { kind, nullable };
    const infer = tag !== undefined && tag in values[0] ? inferUnion : inferClass;
    return { kind, name: infer(values, path).name, nullable };
  }

  function inferUnion(objects, path) {
    const variants = [...new Set(objects.map((object) => object[tag]))].sort().map((value) => {
      const own = objects.filter((object) => object[tag] === value);
      return { value, name: inferClass(own, path).name };
    });
    return named({ fields: [], tag, variants });
  }

  function inferClass(objects, path) {
    const fields = [...new Set(objects.flatMap(Object.keys))].map((key) => {
      const samples = objects.map((object) => object[key]);
      const literal = { kind: "literal", value: samples[0] };
      return field(key, key === tag ? literal : inferType(samples, `${path}.${key}`));
    });
    return named({ fields });
  }

  function named(declaration) {
    const shape = JSON.stringify(declaration);
    if (!classesByShape.has(shape)) {
      classesByShape.set(shape, { name: `Shape${classesByShape.size}`, ...declaration });
    }
    return classesByShape.get(shape);
  }

  const root = inferType([json], "$");
  return { root, classes: [...classesByShape.values()] };
}

/** The class of an object of this type: for a union, the variant that its tag names. */
export function classOf({ classes }, type, json) {
  const named = (name) => classes.find((each) => each.name === name);
  const shape = named(type.name);
  if (!shape.variants) return shape;
  return named(shape.variants.find(({ value }) => value === json[shape.tag]).name);
}

/** The `{ key, type }` of each modelled value directly inside `json`. */
export function childrenOf(model, type, json) {
  if (json === null || typeof json !== "object") return [];
  if (type.kind === "object")
    return classOf(model, type, json).fields.filter(({ key }) => key in json);
  return Object.keys(json).map((key) => ({ key, type: type.item ?? type.items[key] }));
}

/** The document as plain JSON, less the keys that its model ignores. */
export function plainOf({ model, json: document }) {
  function copy(type, json) {
    if (json === null || typeof json !== "object") return json;
    const entries = childrenOf(model, type, json).map((each) => [
      each.key,
      copy(each.type, json[each.key]),
    ]);
    return Array.isArray(json) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }
  return copy(model.root, document);
}
