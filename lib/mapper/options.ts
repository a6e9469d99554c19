import { DEFAULT_LIMITS, type Limits } from "../codec/limits.js";
import type { Coercion } from "../codec/scope.js";
import type { MessageFunction } from "../errors/wording.js";
import { isJsonObject } from "../json/value.js";
import { NAMING } from "../model/naming.js";
import {
  assertOptions,
  FLAG,
  FUNCTION,
  INDENT,
  oneOf,
  type OptionRules,
  rule,
  statedOptions,
  TEXT_LIST,
} from "../model/option-rules.js";
import type { Naming, Side, UnknownKeys } from "../model/options.js";
import { UNKNOWN_KEYS } from "../model/rules.js";
import type { ServiceToken } from "../model/type.js";

/** Options of a mapper. `Mode` is what `coerce` may be: name `"form"` there to allow it. */
export interface MapperOptions<Mode extends Coercion = boolean> {
  /** How a member's name becomes its key, where `@Prop` gives none. By default it is the key. */
  readonly naming?: Naming;
  /** What happens to keys that no field declares. Default `"ignore"`. */
  readonly unknownKeys?: UnknownKeys;
  /** Leave out fields whose value is null when writing. Default false. */
  readonly omitNull?: boolean;
  /** For fields that are not nullable, `null` counts as absent, both ways. Default false. */
  readonly nullAsAbsent?: boolean;
  /**
   * Read numbers, booleans and lists from text, as query strings have them. `"form"` also reads
   * blank fields and checkboxes as browsers send them, and takes `FormData`. Default false.
   */
  readonly coerce?: Mode;
  /** `"client"` reads `readOnly` fields and sends `writeOnly` ones. Default `"server"`. */
  readonly side?: Side;
  /** Words every issue that its field does not. Return `undefined` to keep the default. */
  readonly message?: MessageFunction;
  readonly limits?: Partial<Limits>;
  /** Generate code for each class, where the runtime allows it. Default true. */
  readonly compile?: boolean;
  /** Gives the service for a token that a `t.custom` names. Asked once for each, at first use. */
  readonly inject?: (token: ServiceToken) => unknown;
}

/** Options of one call that reads. `Mode` is what `coerce` may be. */
export interface ReadOptions<Mode extends Coercion = boolean> {
  /** Also map the fields of these groups. */
  readonly groups?: readonly string[];
  /** Overrides the mapper's `coerce`. */
  readonly coerce?: Mode;
}

/** Options of one call that writes. */
export interface WriteOptions {
  /** Also map the fields of these groups. */
  readonly groups?: readonly string[];
  /** Overrides the mapper's `omitNull`. */
  readonly omitNull?: boolean;
}

/** Options of one call that writes text. */
export interface TextOptions extends WriteOptions {
  /** Pretty-print with this many spaces, or with this white space. */
  readonly indent?: number | string;
}

const COERCE = oneOf(true, false, "form");

export const READ_OPTIONS: OptionRules<ReadOptions<Coercion>> = {
  groups: TEXT_LIST,
  coerce: COERCE,
};
export const WRITE_OPTIONS: OptionRules<WriteOptions> = { groups: TEXT_LIST, omitNull: FLAG };
export const TEXT_OPTIONS: OptionRules<TextOptions> = { ...WRITE_OPTIONS, indent: INDENT };

const LIMIT = rule(
  "a positive whole number, or Infinity",
  (value) => value === Infinity || (Number.isInteger(value) && Number(value) > 0),
);

const LIMIT_OPTIONS: OptionRules<Limits> = {
  maxDepth: rule("a positive whole number", (value) => value !== Infinity && LIMIT.accepts(value)),
  maxBytes: LIMIT,
  maxIssues: LIMIT,
  maxDigits: LIMIT,
};

const MAPPER_OPTIONS: OptionRules<MapperOptions<Coercion>> = {
  naming: NAMING,
  unknownKeys: UNKNOWN_KEYS,
  omitNull: FLAG,
  nullAsAbsent: FLAG,
  coerce: COERCE,
  side: oneOf("server", "client"),
  limits: rule("an object", isJsonObject),
  compile: FLAG,
  inject: FUNCTION,
  message: FUNCTION,
};

export function checkedMapperOptions(given: MapperOptions<Coercion>): MapperOptions<Coercion> {
  assertOptions("JsonMapper", given, MAPPER_OPTIONS);
  const options = statedOptions(given, MAPPER_OPTIONS);
  assertOptions("limits", options.limits ?? {}, LIMIT_OPTIONS);
  return options;
}

/** One service for each token, however many types and directions ask for it. */
export function withServicesKept(options: MapperOptions<Coercion>): MapperOptions<Coercion> {
  const { inject } = options;
  if (!inject) return options;
  const services = new Map<ServiceToken, unknown>();
  const injectOnce = (token: ServiceToken) => {
    const service = services.get(token) ?? inject(token);
    services.set(token, service);
    return service;
  };
  return { ...options, inject: injectOnce };
}

export function limitsOf({ limits = {} }: MapperOptions<Coercion>): Limits {
  const given = Object.entries<number | undefined>(limits).filter(
    ([, value]) => value !== undefined,
  );
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}
