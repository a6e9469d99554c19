import { DefinitionError } from "../errors/definition-error.js";
import { kindOnPrototype } from "../model/member-kind.js";
import { type ClassRecord, type MemberRecord, nextPosition, recordFor } from "../model/registry.js";

type Statement = Pick<MemberRecord, "decorator" | "key" | "type" | "options">;

/** Takes the arguments of either kind of decorator. */
export type Decorator = (target: unknown, context?: unknown) => void;

/** A decorator that records `statement` for its member. */
export function recordMember(statement: Statement): Decorator {
  // Standard decorators are made in source order, but applied to accessors first.
  const madeAt = nextPosition();
  return (target, context) => {
    if (isStandardContext(context)) {
      if (context.kind === "class") throw misplaced(statement.decorator, context.name, "a field");
      recordFor(metadataOf(context)).members.push({
        ...statement,
        member: context.name,
        isStatic: context.static,
        access: context.private ? context.access : undefined,
        // Whether a getter has its setter shows only on the finished class.
        kind: context.kind === "field" || context.kind === "accessor" ? "field" : undefined,
        position: madeAt,
      });
      return;
    }
    const isStatic = typeof target === "function";
    recordFor(isStatic ? target : (target as object).constructor).members.push({
      ...statement,
      member: context as string | symbol | undefined,
      isStatic: isStatic && context !== undefined,
      access: undefined,
      kind: kindOnPrototype(target as object, context as string),
      position: nextPosition(),
    });
  };
}

/** A decorator that records `statement` for its class. */
export function recordClass(usage: string, statement: Omit<ClassRecord, "members">): Decorator {
  return (target, context) => {
    const isStandard = isStandardContext(context);
    if (isStandard ? context.kind !== "class" : context !== undefined) {
      throw misplaced(usage, isStandard ? context.name : (context as string), "a class");
    }
    Object.assign(recordFor(isStandard ? metadataOf(context) : (target as object)), statement);
  };
}

/** Without parentheses, a decorator gets its target for arguments, and would record nothing. */
export function assertCalled(decorator: string, [first, second]: readonly unknown[]): void {
  const isLegacyMember = Object(first) === first && typeof second === "string";
  const isStandard = isStandardContext(second) && "addInitializer" in second;
  if (isLegacyMember || isStandard) throw uncalled(decorator, isStandard ? second.name : second);
}

export function uncalled(decorator: string, name: unknown): DefinitionError {
  const problem = `${decorator} has no parentheses.`;
  const fix = `Write ${decorator}(…).`;
  return new DefinitionError([{ where: String(name), problem, fix }]);
}

function isStandardContext(context: unknown): context is DecoratorContext {
  return typeof context === "object" && context !== null;
}

function metadataOf({ metadata, name }: DecoratorContext): object {
  if (metadata) return metadata;
  const problem = "The compiler gave its standard decorators no metadata object.";
  const fix = "Use TypeScript 5.2 or later, or turn on experimentalDecorators.";
  throw new DefinitionError([{ where: String(name), problem, fix }]);
}

function misplaced(
  usage: string,
  name: string | symbol | undefined,
  place: string,
): DefinitionError {
  const problem = `${usage} is in the wrong place.`;
  return new DefinitionError([{ where: String(name), problem, fix: `Put it on ${place}.` }]);
}
