import type { PathKey } from "../errors/issue.js";
import type { Problem } from "./option-rules.js";
import { shared } from "./registry.js";
import type { Class } from "./type.js";

/** Maps the classes that another set of decorators describes. What it throws becomes an issue. */
export interface ForeignMapper {
  claims(type: Class): boolean;
  /** `json` is a copy, and may be changed. */
  read(json: unknown, type: Class, host: Host): unknown;
  /** The result is then written as a value with no type, so it may hold dates and their like. */
  write(value: unknown, type: Class, host: Host): unknown;
}

/** The call that a foreign mapper works for. */
export interface Host {
  readonly groups: readonly string[];
  readonly coerce: boolean;
  /** Hands back a part, at `path` from the foreign object. With no type, its own class decides. */
  map(part: unknown, type: Class | undefined, path: readonly PathKey[]): unknown;
}

const mappers = shared("foreign", () => new Map<string, ForeignMapper>());

/** Each copy of an entry point registers under one name, and any of them will do. */
export function registerForeignMapper(name: string, mapper: ForeignMapper): void {
  mappers.set(name, mapper);
}

/** The mapper for a class that has none of this library's decorators, if there is one. */
export function foreignMapperOf(type: Class): ForeignMapper | undefined {
  return [...mappers.values()].find((mapper) => mapper.claims(type));
}

/** Either reading of such a class would drop what the other kind says, even that a member is secret. */
export const BOTH_KINDS: Problem = {
  problem: "It has, or inherits, both @Prop and class-transformer's decorators.",
  fix: "Move a class to @Prop as a whole, along with its ancestors and subclasses.",
};
