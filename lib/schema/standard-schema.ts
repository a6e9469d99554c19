import type { Issue } from "../errors/issue.js";
import type { JsonSchema } from "../json/schema.js";

/** `input` describes the JSON that is read, and `output` the JSON that is written. */
export type StandardJsonSchema = Readonly<
  Record<"input" | "output", (options: { readonly target: string }) => JsonSchema>
>;

/**
 * A Standard Schema with Standard JSON Schema (standardschema.dev), whose `validate` turns JSON
 * into a `T`. `Input` is what a form library takes its field names from.
 */
export interface StandardSchema<T, Input = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "classlike";
    readonly validate: (
      json: unknown,
    ) => { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
    readonly jsonSchema: StandardJsonSchema;
    /** Carries the types for the compiler. Never set. */
    readonly types?: { readonly input: Input; readonly output: T };
  };
}
