export type Platform = "express" | "fastify";

/** What a test asks of the server's process. */
export type Command =
  | { readonly kind: "start"; readonly file: string; readonly name: string }
  | { readonly kind: "errors" | "warnings" };

export type Answer = { readonly value: unknown } | { readonly error: string };
