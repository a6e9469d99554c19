// The words in which a realistic document's model is declared once, for all contenders.
// They make the types that model.mjs describes.

export const boolean = { kind: "boolean" };
export const string = (rules) => ({ kind: "string", ...rules });
export const number = (rules) => ({ kind: "number", ...rules });
export const integer = (rules) => ({ kind: "integer", ...rules });
export const isoDate = { kind: "isoDate" };
export const epochDate = { kind: "epochDate" };
export const literal = (value) => ({ kind: "literal", value });
export const oneOf = (values) => ({ kind: "enum", values });
export const array = (item, rules) => ({ kind: "array", item, ...rules });
export const tuple = (...items) => ({ kind: "tuple", items });
export const record = (item) => ({ kind: "record", item });
export const mapById = (item) => ({ kind: "map", item });
export const nullable = (type) => ({ ...type, nullable: true });
export const optional = (type) => ({ ...type, optional: true });

export const object = (name, typesByKey) => ({ kind: "object", name, typesByKey });

/** Each variant is an `object` whose `tag` is a `literal`. */
export const tagged = (name, tag, variants) => ({ kind: "object", name, tag, variants });
