// Infers one model from a document, so that every contender is generated from the same types.
//
// Type:  { kind: "string" | "number" | "boolean", nullable }
//        { kind: "array", item: Type, nullable }
//        { kind: "object", name, nullable }
// Class: { name, fields: { key, member, type, literal? }[] }
// Union: { name, fields: [], tag, variants: { value, name }[] }, listed among the classes

export const memberName = (key) =>
  key.replace(/^[^a-z]+/i, "").replace(/[^a-z\d]+(.?)/gi, (_, next) => next.toUpperCase());

const kindOf = (value) => (Array.isArray(value) ? "array" : typeof value);

/**
 * Returns the root type and its classes, each after the classes that it uses. Objects that have
 * the key `tag` are the variants of a union.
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
      const literal = key === tag ? samples[0] : undefined;
      return { key, member: memberName(key), type: inferType(samples, `${path}.${key}`), literal };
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
