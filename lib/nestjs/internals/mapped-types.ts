// The classes that `PartialType` and its siblings make, in @nestjs/mapped-types and @nestjs/swagger.
// They keep no link to the class that they came from. Their constructors build one of it and list
// its properties, to copy defaults, and that is the one moment at which it can be seen.
import { mappedClassOf } from "../../model/class-model.js";
import { lineageOf } from "../../model/registry.js";
import type { Class } from "../../model/type.js";

/** A class that one of Nest's helpers made from mapped ones, and that has lost their `@Prop`s. */
export interface NestDerivation {
  readonly helper: string;
  readonly sources: readonly Class<object>[];
}

const HELPER_CLASS = /^class (DeepPartial|Partial|Pick|Omit|Intersection)(?:ClassType|TypeClass)\b/;

const derivations = new WeakMap<Class, NestDerivation | undefined>();

export function nestDerivationOf(type: Class): NestDerivation | undefined {
  if (!derivations.has(type)) {
    const [base = type] = lineageOf(type);
    derivations.set(type, base === type ? findDerivation(base) : nestDerivationOf(base));
  }
  return derivations.get(type);
}

/** Our own helpers cannot give back what one of Nest's has dropped from a source. */
export function copyNestDerivation(source: Class, target: Class): void {
  derivations.set(target, derivations.get(target) ?? nestDerivationOf(source));
}

function findDerivation(base: Class): NestDerivation | undefined {
  const kind = HELPER_CLASS.exec(Function.prototype.toString.call(base))?.[1];
  if (!kind) return undefined;
  const listed = objectsListedBy(() => new (base as new () => object)());
  const sources = [...new Set(listed.flatMap((each) => mappedClassOf(each) ?? []))];
  return sources.length > 0 ? { helper: `${kind}Type`, sources } : undefined;
}

function objectsListedBy(action: () => unknown): object[] {
  const listed: object[] = [];
  const list = Object.getOwnPropertyNames;
  // Unlike an assignment, this does not throw where built-ins are frozen.
  Reflect.set(Object, "getOwnPropertyNames", (object: object) => {
    listed.push(Object(object) as object);
    return list(object);
  });
  try {
    action();
  } finally {
    Reflect.set(Object, "getOwnPropertyNames", list);
  }
  return listed;
}
