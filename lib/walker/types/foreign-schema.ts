import { type JsonSchema, mapSubschemas } from "../../json/schema.js";
import { getKey } from "../../json/value.js";
import type { Describer } from "../describer.js";

interface Describable {
  readonly vendor: string;
  readonly jsonSchema?: { readonly input: (options: { target: string }) => JsonSchema };
}

/** What a Standard Schema says of its own input; any value, if it cannot say. */
export function describeForeign(standard: Describable, describer: Describer): JsonSchema {
  const { $defs, definitions, ...root } = askForSchema(standard, describer.target);
  const named = ($defs ?? definitions ?? {}) as Record<string, JsonSchema>;

  // Its references lead into its own document, so their targets become definitions of ours.
  const adopt = (schema: JsonSchema): JsonSchema => {
    const adopted = mapSubschemas({ ...schema, $schema: undefined, $id: undefined }, adopt);
    if (typeof schema.$ref !== "string" || !schema.$ref.startsWith("#")) return adopted;
    const name = schema.$ref.split("/")[2]?.replaceAll("~1", "/").replaceAll("~0", "~");
    const target = name === undefined ? root : ((getKey(named, name) ?? {}) as JsonSchema);
    const label = { name: name ?? `${standard.vendor} schema` };
    return { ...adopted, ...describer.refer(target, label, () => adopt(target)) };
  };
  return adopt(root);
}

function askForSchema({ jsonSchema }: Describable, target: string): JsonSchema {
  try {
    return jsonSchema?.input({ target }) ?? {};
  } catch {
    // The standard has a library throw for a rule or a target that it cannot express.
    return {};
  }
}
