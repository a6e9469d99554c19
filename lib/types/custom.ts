import { defineType, MISTAKEN, type Scope } from "../codec/scope.js";
import { INVALID, type Step } from "../codec/walk.js";
import { describeThrown } from "../errors/describe.js";
import { FUNCTION, type OptionRules, rule } from "../model/option-rules.js";
import {
  type Class,
  describeGiven,
  type Infer,
  type ServiceToken,
  type Type,
  type TypeLike,
} from "../model/type.js";

/** The two directions of `t.custom`. What either throws becomes an issue. */
export interface Conversion<Wire, T, Tokens extends readonly ServiceToken[] = []> {
  /** Services to get from the mapper's `inject`. They follow the value as further arguments. */
  readonly inject?: Tokens;
  readonly decode: (wire: Wire, ...services: Services<Tokens>) => T;
  readonly encode: (value: T, ...services: Services<Tokens>) => Wire;
}

/** A class gives its instance. A string or a symbol gives whatever the parameter is declared as. */
export type Services<Tokens> = Tokens extends readonly [infer First, ...infer Rest]
  ? [First extends Class<infer Service> ? Service : never, ...Services<Rest>]
  : [];

type Convert = (input: unknown, ...services: unknown[]) => unknown;

const TOKEN_TYPES = ["function", "string", "symbol"];

const OPTIONS: OptionRules<Conversion<unknown, unknown>> = {
  decode: FUNCTION,
  encode: FUNCTION,
  inject: rule(
    "an array of classes, strings or symbols, each already defined",
    (value) => Array.isArray(value) && value.every((token) => TOKEN_TYPES.includes(typeof token)),
  ),
};

/** Your own conversion, on top of a wire type that is checked first. */
export function custom<
  const W extends TypeLike,
  T,
  const Tokens extends readonly ServiceToken[] = [],
>(wireType: W, conversion: Conversion<Infer<W>, T, Tokens>): Type<T> {
  return defineType((scope) => {
    const wire = scope.resolve(wireType);
    const options = scope.options("t.custom", conversion, OPTIONS);
    if (!options) return MISTAKEN;
    const given = options as Partial<Record<"decode" | "encode", Convert>>;
    if (!given.decode || !given.encode) {
      return scope.mistake("t.custom needs both directions.", "Give { decode, encode }.");
    }
    const services = (options.inject ?? []).map((token) => serviceFor(token, scope));
    const catching =
      (convert: Convert): Step =>
      (input, walk) => {
        try {
          return convert.call(conversion, input, ...services);
        } catch (thrown) {
          return walk.caught(thrown);
        }
      };
    const [decode, encode] = [catching(given.decode), catching(given.encode)];
    const encoding =
      (write: Step): Step =>
      (value, walk, depth) => {
        const encoded = encode(value, walk, depth);
        return encoded === INVALID ? INVALID : write(encoded, walk, depth);
      };
    return {
      name: wire.name,
      shape: { kind: "converted", wire, decode, encode },
      describe: wire.describe,
      parts: () => [wire],
      alternatives: () => [wire],
      jsonType: wire.jsonType,
      isKey: wire.isKey,
      coerce: wire.coerce,
      read(json, walk, depth) {
        const checked = wire.read(json, walk, depth);
        return checked === INVALID ? INVALID : decode(checked, walk, depth);
      },
      write: encoding((value, walk, depth) => wire.write(value, walk, depth)),
      writeSpelled: wire.writeSpelled && encoding(wire.writeSpelled),
    };
  });
}

function serviceFor(token: ServiceToken, scope: Scope): unknown {
  const { inject } = scope.profile;
  const need = `t.custom injects ${describeGiven(token)}`;
  if (!inject) {
    const fix = "Write new JsonMapper({ inject: (token) => container.resolve(token) }).";
    return scope.mistake(`${need}, and the mapper has no services.`, fix);
  }
  let failure = "it gave undefined.";
  try {
    const service = inject(token);
    if (service !== undefined) return service;
  } catch (thrown) {
    failure = describeThrown(thrown);
  }
  return scope.mistake(`${need}, and the mapper's inject failed: ${failure}`, "Provide it.");
}
