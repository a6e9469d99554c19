import { Logger } from "@nestjs/common";
import { isJsonObject } from "../../json/value.js";
import type { JsonMapper } from "../../mapper/mapper.js";
import type { Class } from "../../model/type.js";
import { codecOf, withAnyArguments } from "../codecs.js";
import { isMappedInstance } from "../declarations.js";
import type { Handler } from "../handler.js";
import type { Exclusions } from "../internals/serializer.js";
import { replaceMapped } from "./envelope.js";
import { HiddenMembers } from "./hidden.js";
import { sharesNoMember } from "./result-type.js";

const logger = new Logger("JsonMapperInterceptor");

/**
 * The results of one handler that cannot be written as its class. Unlike `@JsonResponse`, a return
 * type or another library's decorator is no promise to the mapper, so they are still sent.
 */
export class Misfits {
  #hidden: HiddenMembers | undefined;
  #isHalfMoved: boolean | undefined;
  #hasWarned = false;

  constructor(
    private readonly mapper: JsonMapper,
    private readonly handler: Handler,
    private readonly type: Class<object>,
    private readonly exclusions: Exclusions | undefined,
  ) {}

  /** Throws where the mapper would write the result without complaint, but wrongly. */
  check(result: unknown): void {
    const items = Array.isArray(result) ? (result as unknown[]) : [result];
    const isRow = (item: unknown) => isJsonObject(item) && !isMappedInstance(item);
    if (items.every((item) => isRow(item) && sharesNoMember(item as object, this.type))) {
      throw new TypeError("It has no member of the class.");
    }
    if (!this.exclusions) return;
    this.#isHalfMoved ??= this.exclusions.keepsType || this.#members.hasExcludedField;
    if (this.#isHalfMoved && (result instanceof Set || items.some(isRow))) {
      throw new TypeError("The class relies on class-transformer to hide or to change a field.");
    }
  }

  /** The result under its own keys, with its instances mapped, less all that the class hides. */
  toJSON(result: unknown, reason: unknown): unknown {
    const options = { groups: this.handler.groups };
    const mapped = replaceMapped(result, (each) => this.mapper.toJSON(each, undefined, options));
    const json = this.#members.removeFrom(mapped);
    if (!this.#hasWarned) logger.warn(this.#describe(reason));
    this.#hasWarned = true;
    return json;
  }

  get #members(): HiddenMembers {
    const use = { type: withAnyArguments(this.type), groups: this.handler.groups };
    return (this.#hidden ??= new HiddenMembers(
      codecOf(this.mapper, "write", use),
      this.exclusions,
    ));
  }

  #describe(reason: unknown): string {
    const { name } = this.type;
    return [
      `A result of ${this.handler.name} cannot be written as ${name}, so it is sent under its own keys, less what ${name} hides.`,
      "Declare what it returns with @JsonResponse. This is logged once.",
      reason instanceof Error ? reason.message : String(reason),
    ].join("\n");
  }
}
