import { Logger } from "@nestjs/common";
import { DefinitionError } from "../../errors/definition-error.js";

/** Something that a handler leaves unchecked, or asks for in vain. */
export interface Finding {
  /** Goes on from the handler's name: "has a @Body() that …". */
  readonly problem: string;
  readonly fix: string;
}

export interface PlacedFinding extends Finding {
  /** As in "UserController.create". */
  readonly where: string;
}

/** One warning or one error. A fault in a class or a pipe is listed once, with all its handlers. */
export function report(findings: readonly PlacedFinding[], isStrict: boolean): void {
  if (findings.length === 0) return;
  const places = new Map<string, Finding & { readonly handlers: Set<string> }>();
  for (const { where, problem, fix } of findings) {
    const entry = places.get(problem + fix) ?? { problem, fix, handlers: new Set() };
    places.set(problem + fix, entry);
    entry.handlers.add(where);
  }

  const entries = Array.from(places.values(), ({ problem, fix, handlers }) => ({
    where: [...handlers].join(", "),
    isOne: handlers.size === 1,
    problem,
    fix,
  }));
  if (isStrict) {
    throw new DefinitionError(
      entries.map(({ where, isOne, problem, fix }) => ({
        where,
        problem: `${isOne ? "It" : "Each"} ${problem}`,
        fix,
      })),
    );
  }
  const lines = entries.map(
    ({ where, isOne, problem, fix }) =>
      `${isOne ? where : `Each of ${where}`} ${problem}\n  ${fix}`,
  );
  new Logger("JsonMapperModule").warn(lines.join("\n"));
}
