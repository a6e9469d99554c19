// A `ValidationPipe` builds an instance of its own with class-transformer: from wire names if it
// runs before the mapper, and as a lossy copy if it runs after. It has no option or hook against
// that, so its `transform` is replaced. That is done on the class: a subclass then reaches ours
// through `super`, and so does a pipe that is wrapped in another or built for each request.
import { type ArgumentMetadata, ParseArrayPipe, ValidationPipe } from "@nestjs/common";
import { isJsonObject } from "../../json/value.js";

export type Transform = (value: unknown, argument: ArgumentMetadata) => Promise<unknown>;

/** The options that a pipe was built with. */
export interface ValidationSettings {
  readonly errorHttpStatusCode?: number;
  readonly disableErrorMessages?: boolean;
  readonly hasExceptionFactory: boolean;
  readonly validatorOptions?: Readonly<Record<string, unknown>>;
}

// The mapper has already decided which fields exist, and a mapped class need have no rules.
const RULES_ALONE = { whitelist: false, forbidNonWhitelisted: false, forbidUnknownValues: false };

const stockTransform = Reflect.get(ValidationPipe.prototype, "transform");
let isReplaced = false;

class Blank {}

/** From now on, `replacement` has the first say in every `ValidationPipe`. Undefined is no say. */
export function interceptValidationPipes(
  replacement: (pipe: ValidationPipe, ...call: Parameters<Transform>) => Promise<unknown> | void,
): void {
  if (isReplaced) return;
  isReplaced = true;
  // Another copy of the library may have been here first.
  const previous = Reflect.get(ValidationPipe.prototype, "transform");
  ValidationPipe.prototype.transform = async function (
    this: ValidationPipe,
    value,
    argument,
  ): Promise<unknown> {
    return replacement(this, value, argument) ?? previous.call(this, value, argument);
  };
}

export function transformAsEver(
  pipe: ValidationPipe,
  ...call: Parameters<Transform>
): Promise<unknown> {
  return stockTransform.call(pipe, ...call);
}

/** The stock `transform` runs on a blank, so that it loads class-validator and words the errors. */
export async function checkRules(
  pipe: ValidationPipe,
  instances: readonly object[],
): Promise<void> {
  const validate = async (_blank: object, options: object) => {
    const checks = instances.map(async (each) =>
      pipe["validate"](each, { ...options, ...RULES_ALONE }),
    );
    return (await Promise.all(checks)).flat();
  };
  const overrides = { validate, expectedType: undefined, toValidate: () => true };
  const checker = Object.assign(Object.create(pipe) as ValidationPipe, overrides);
  await transformAsEver(checker, {}, { type: "body", metatype: Blank });
}

/** The pipe itself, or those that it holds, as a wrapper and `ParseArrayPipe` do. */
export function validationPipesIn(pipe: unknown): ValidationPipe[] {
  const candidates = isJsonObject(pipe) ? [pipe, ...dataMembersOf(pipe)] : [];
  return candidates.flat().filter((each) => each instanceof ValidationPipe);
}

function dataMembersOf(object: object): unknown[] {
  return Object.values(Object.getOwnPropertyDescriptors(object)).map(({ value }): unknown => value);
}

export function expectedTypeOf(pipe: ValidationPipe): unknown {
  return pipe["expectedType"];
}

export function validatesCustomArguments(pipe: ValidationPipe): boolean {
  return pipe["validateCustomDecorators"];
}

/** At start-up, a request-scoped pipe has its class, and no options yet. */
export function isBuilt(pipe: ValidationPipe): boolean {
  return pipe["validatorOptions"] !== undefined;
}

export function settingsOf(pipe: ValidationPipe): ValidationSettings {
  const factory: unknown = pipe["exceptionFactory"];
  const stockFactory = ValidationPipe.prototype.createExceptionFactory.call(pipe);
  return {
    errorHttpStatusCode: pipe["errorHttpStatusCode"],
    disableErrorMessages: pipe["isDetailedOutputDisabled"],
    hasExceptionFactory: typeof factory === "function" && String(factory) !== String(stockFactory),
    validatorOptions: pipe["validatorOptions"] as Record<string, unknown> | undefined,
  };
}

/** The `items` of a `ParseArrayPipe`. */
export function itemTypeOf(pipe: unknown): unknown {
  return pipe instanceof ParseArrayPipe ? pipe["options"]?.items : undefined;
}

/**
 * A `ParseArrayPipe` tells its inner pipe that each item is from a query, and not its index. So it
 * now only makes the list, and `mapList` reads that as a whole.
 */
export function interceptParseArrayPipe(
  pipe: ParseArrayPipe,
  mapList: (inner: ValidationPipe, ...call: Parameters<Transform>) => Promise<unknown>,
): void {
  const inner = pipe["validationPipe"];
  inner.transform = (item: unknown) => Promise.resolve(item);
  // From the prototype, since a pipe that a decorator holds may have served another application.
  const stock = Object.getPrototypeOf(pipe) as ParseArrayPipe;
  pipe.transform = async (value: unknown, argument) => {
    const list: unknown = await stock.transform.call(pipe, value, argument);
    return Array.isArray(list) ? mapList(inner, list, argument) : list;
  };
}
