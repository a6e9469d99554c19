// class-validator's rules. It need not be installed, so its storage is taken from the global
// variable that all its copies share, and not from `getMetadataStorage`.
import type { Class } from "../../model/type.js";

/** What one decorator, such as `@IsEmail()`, recorded. */
export interface Rule {
  readonly type: string;
  readonly target: unknown;
  readonly propertyName: string;
}

interface Storage {
  getTargetValidationMetadatas(type: Class, schema: null, always: false, strict: false): Rule[];
  addValidationMetadata(rule: object): void;
}

function storage(): Storage | undefined {
  return Reflect.get(globalThis, "classValidatorMetadataStorage") as Storage | undefined;
}

/** Those of its ancestors too. */
export function rulesOf(type: Class): Rule[] {
  return storage()?.getTargetValidationMetadatas(type, null, false, false) ?? [];
}

export function membersWithRules(type: Class): string[] {
  return [...new Set(rulesOf(type).map(({ propertyName }) => propertyName))];
}

export function copyRules(source: Class, target: Class, keeps: (member: string) => boolean): void {
  for (const rule of rulesOf(source)) {
    if (keeps(rule.propertyName)) storage()?.addValidationMetadata({ ...rule, target });
  }
}

/** As `@ValidateIf` on each member that has a rule. */
export function skipRules(type: Class, isSkipped: (value: unknown) => boolean): void {
  for (const propertyName of membersWithRules(type)) {
    storage()?.addValidationMetadata({
      type: "conditionalValidation",
      target: type,
      propertyName,
      constraints: [(object: object) => !isSkipped(Reflect.get(object, propertyName))],
      always: true,
    });
  }
}
