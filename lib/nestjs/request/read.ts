import type { ArgumentMetadata } from "@nestjs/common";
import type { Coercion } from "../../codec/scope.js";
import type { WalkSettings } from "../../codec/walk.js";
import { type Issue, moveIssue } from "../../errors/issue.js";
import { MappingError } from "../../errors/mapping-error.js";
import { type Dictionary, getKey, isJsonObject } from "../../json/value.js";
import type { JsonMapper } from "../../mapper/mapper.js";
import { limitsOf, type MapperOptions } from "../../mapper/options.js";
import { declaredKeys } from "../../types/unions/signature.js";
import { refusal } from "../../walker/run.js";
import { codecOf, shapeOf } from "../codecs.js";
import type { ArgumentType } from "../declarations.js";
import { restoreDigits } from "./digits.js";
import { hasBracketKeys, nestKeys, pickHeaders } from "./flat-keys.js";
import { currentOrigin, type Origin } from "./origin.js";
import { identityOf } from "./results.js";

/** What the client sent for one argument, as the mapper is to read it. */
export interface Input {
  readonly json: unknown;
  /** The key of the body, query, route or headers that it was sent under. */
  readonly name: string | undefined;
  readonly isText: boolean;
}

/** What a type takes, at its outermost object. */
interface Outline {
  readonly keys: ReadonlySet<string>;
  readonly isClass: boolean;
}

/** Its `MappingError`s have paths that start at the whole body, query or route. */
export class ArgumentReader {
  readonly #settings: WalkSettings;
  readonly #outlines = new WeakMap<object, Outline>();

  constructor(
    private readonly mapper: JsonMapper,
    options: MapperOptions<Coercion>,
  ) {
    this.#settings = { limits: limitsOf(options), message: options.message, forText: false };
  }

  inputOf(value: unknown, type: ArgumentType, { type: source, data }: ArgumentMetadata): Input {
    const origin = currentOrigin();
    // What a custom decorator is given need not be a key.
    const name = source === "custom" && !type.isFromHeaders ? undefined : data || undefined;
    const isText = source !== "body" || origin?.body === "form";
    const whole = source === "query" ? origin?.query : source === "body" && origin?.form;

    let json = value;
    if (type.isFromHeaders) {
      json = name ? value : pickHeaders(value as Dictionary, this.#outlineOf(type).keys);
    } else if (name && hasBracketKeys(whole)) {
      json = value ?? getKey(nestKeys(whole, new Set([name]), this.#settings), name);
    } else if (source === "body" && origin?.exact !== undefined) {
      json = restoreDigits(value, partOf(origin.exact, name));
    } else if (source === "body" && (value === undefined || isBodiless(origin))) {
      json = !name && origin?.body !== "unparsed" && this.#takesNoBody(type) ? {} : undefined;
    }
    if (isText && hasBracketKeys(json)) {
      json = nestKeys(json, this.#outlineOf(type).keys, this.#settings);
    }
    return { json, name, isText };
  }

  read({ json, name, isText }: Input, { type, groups, optional }: ArgumentType): unknown {
    if (json === undefined && optional) return undefined;
    if (json === undefined && name) {
      const missing: Issue = { path: [name], code: "missing_key", message: "is missing" };
      throw refusal(`Cannot read ${name}`, [missing], this.#settings);
    }
    const result = this.mapper.tryFromJSON(type, json, { groups, coerce: isText || undefined });
    if (result.ok) return result.value;
    if (!name) throw result.error;
    const moved = result.error.issues.map((issue) => moveIssue(issue, [name]));
    throw new MappingError(`Cannot read ${name}`, moved);
  }

  /** No body is an empty object to a class, as it is to Express 4 and to `ValidationPipe`. */
  #takesNoBody(type: ArgumentType): boolean {
    return !type.optional && !type.patched && this.#outlineOf(type).isClass;
  }

  #outlineOf(type: ArgumentType): Outline {
    let outline = this.#outlines.get(identityOf(type));
    if (!outline) {
      const codec = codecOf(this.mapper, "read", type);
      outline = { keys: declaredKeys(codec), isClass: shapeOf(codec)?.kind === "object" };
      this.#outlines.set(identityOf(type), outline);
    }
    return outline;
  }
}

function isBodiless(origin: Origin | undefined): boolean {
  return origin?.body === "absent" || origin?.body === "unparsed";
}

function partOf(body: unknown, name: string | undefined): unknown {
  return name && isJsonObject(body) ? getKey(body, name) : body;
}
