import type { ArgumentMetadata } from "@nestjs/common";
import { type Issue, moveIssue } from "../../errors/issue.js";
import { MappingError } from "../../errors/mapping-error.js";
import { getKey, isJsonObject } from "../../json/value.js";
import type { JsonMapper } from "../../mapper/mapper.js";
import type { Result } from "../../mapper/result.js";
import type { ArgumentType } from "../declarations.js";
import { restoreDigits } from "./digits.js";
import { currentOrigin } from "./origin.js";

const MISSING: Issue = { path: [], code: "missing_key", message: "is missing" };

/** Maps one argument. The paths of issues start at the whole body, query or route. */
export function readArgument(
  mapper: JsonMapper,
  value: unknown,
  { type, groups, optional }: ArgumentType,
  { type: source, data: name }: ArgumentMetadata,
): Result<unknown> {
  if (value === undefined && optional) return { ok: true, value };
  if (value === undefined && name) return failureAt(name, [MISSING]);

  const origin = source === "body" ? currentOrigin() : undefined;
  const json = origin?.kind === "exact" ? restoreDigits(value, partOf(origin.json, name)) : value;
  const isText = source !== "body" || origin?.kind === "form";
  const result = mapper.tryFromJSON(type, json, { groups, coerce: isText || undefined });
  return result.ok || !name ? result : failureAt(name, result.error.issues);
}

function partOf(body: unknown, name: string | undefined): unknown {
  return name && isJsonObject(body) ? getKey(body, name) : body;
}

function failureAt(name: string, issues: readonly Issue[]): Result<never> {
  const moved = issues.map((issue) => moveIssue(issue, [name]));
  return { ok: false, error: new MappingError(`Cannot read ${name}`, moved) };
}
