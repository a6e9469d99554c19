// Infers one model from a document, so that every contender is generated from the same types.
//
// Type:  { kind: "string" | "number" | "boolean", nullable }
//        { kind: "array", item: Type, nullable }
//        { kind: "object", name, nullable }
// Class: { name, fields: { key, member, type }[] }

export const memberName = (key) =>
  key.replace(/^[^a-z]+/i, "").replace(/[^a-z\d]+(.?)/gi, (_, next) => next.toUpperCase());

const kindOf = (value) => (Array.isArray(value) ? "array" : typeof value);

/** Returns the root type and its classes, each after the classes that it uses. */
export function inferModel(json) {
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
    if (kind === "object") return { kind, name: inferClass(values, path).name, nullable };
    return { kind, nullable };
  }

  function inferClass(objects, path) {
    const fields = [...new Set(objects.flatMap(Object.keys))].map((key) => {
      const samples = objects.map((object) => object[key]);
      return { key, member: memberName(key), type: inferType(samples, `${path}.${key}`) };
    });
    const shape = JSON.stringify(fields);
    if (!classesByShape.has(shape)) {
      classesByShape.set(shape, { name: `Shape${classesByShape.size}`, fields });
    }
    return classesByShape.get(shape);
  }

  const root = inferType([json], "$");
  return { root, classes: [...classesByShape.values()] };
}
