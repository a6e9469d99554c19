import type { Describer } from "../codec/codec.js";
import { type JsonSchema, mapSubschemas } from "../json/schema.js";
import { getKey, isJsonObject } from "../json/value.js";

interface Describable {
  readonly vendor: string;
  readonly jsonSchema?: { readonly input: (options: { target: string }) => JsonSchema };
}

/** What only a whole document has, and an embedded schema leaves out. */
const DOCUMENT_KEYWORDS = {
  $schema: undefined,
  $id: undefined,
  $defs: undefined,
  definitions: undefined,
};

/** What a Standard Schema says of its own input; any value, if it cannot say. */
export function describeForeign(standard: Describable, describer: Describer): JsonSchema {
  // The standard does not name OpenAPI 3.1, whose schemas are those of this draft.
  const dialect = describer.target === "openapi-3.1" ? "draft-2020-12" : describer.target;
  const document = askForSchema(standard, dialect);

  // Its references lead into its own document, so their targets become definitions of ours.
  const adopt = (schema: JsonSchema): JsonSchema => {
    const adopted = mapSubschemas({ ...schema, ...DOCUMENT_KEYWORDS }, adopt);
    if (typeof schema.$ref !== "string" || !schema.$ref.startsWith("#")) return adopted;
    const keys = keysOf(schema.$ref);
    const target = keys?.reduce<unknown>(
      (part, key) => getKey(Object(part) as JsonSchema, key),
      document,
    );
    if (!isJsonObject(target)) return { ...adopted, $ref: undefined };
    const label = { name: keys?.at(-1) ?? `${standard.vendor} schema` };
    return { ...adopted, ...describer.refer(target, label, () => adopt(target)) };
  };
  return adopt(document);
}

/** The keys of a JSON Pointer in a URI's fragment. An anchor is none. */
function keysOf(reference: string): string[] | undefined {
  const [start, ...keys] = reference.split("/");
  if (start !== "#") return undefined;
  return keys.map((key) => percentDecoded(key).replaceAll("~1", "/").replaceAll("~0", "~"));
}

function percentDecoded(key: string): string {
  try {
    return decodeURIComponent(key);
  } catch {
    // Not every library escapes the names of its definitions.
    return key;
  }
}

function askForSchema({ jsonSchema }: Describable, target: string): JsonSchema {
  try {
    return jsonSchema?.input({ target }) ?? {};
  } catch {
    // The standard has a library throw for a rule or a target that it cannot express.
    return {};
  }
}
