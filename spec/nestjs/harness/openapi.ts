import { execFileSync } from "node:child_process";
import type { OpenAPIObject } from "@nestjs/swagger";
import type { Client } from "./client.js";

// The validator is ESM only, so it cannot run inside Jest.
const VALIDATE = `
  import { readFileSync } from "node:fs";
  import { Validator } from "@seriousme/openapi-schema-validator";
  const document = JSON.parse(readFileSync(0, "utf8"));
  console.log(JSON.stringify(await new Validator().validate(document)));
`;

export async function fetchDocument(client: Client, path: string): Promise<OpenAPIObject> {
  return (await client.get(`/${path}-json`)).body as OpenAPIObject;
}

/** Checks a document against the schema of its OpenAPI version, and follows every reference. */
export function validate(document: object): unknown {
  const options = { cwd: __dirname, input: JSON.stringify(document), encoding: "utf8" } as const;
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", VALIDATE], options),
  );
}
