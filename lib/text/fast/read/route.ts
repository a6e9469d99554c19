import type { Codec } from "../../../codec/codec.js";
import { needsExactNumbers } from "../../traits.js";

/** With more than this share of slow bytes, `JSON.parse` and then mapping is the quicker route. */
const MAX_SLOW_SHARE = 0.2;

/** In a string with wide characters more bytes count as slow, and each of them costs less. */
const MAX_SLOW_SHARE_IF_WIDE = 0.4;

/** One odd document says little about the next. */
const SLOW_DOCUMENTS_IN_A_ROW = 16;

/** So many documents take that route before one is scanned again, to see whether they have changed. */
const DETOUR_LENGTH = 255;

/**
 * Chooses between scanning a type's documents and the built-in parser. Documents of one type are
 * alike, so it goes by what the last scanned ones held. Both routes give the same result.
 */
export class Route {
  #detourLeft: number;
  #slowInARow = 0;
  /** The built-in parser would round numbers that the type needs. */
  readonly #isFixed: boolean;

  constructor(codec: Codec) {
    this.#isFixed = needsExactNumbers(codec);
    // A type of no known shape is only ever read through its plain JSON.
    this.#detourLeft = this.#isFixed || codec.shape ? 0 : Infinity;
  }

  shouldScan(): boolean {
    if (this.#detourLeft === 0) return true;
    this.#detourLeft--;
    return false;
  }

  scanned(bytes: number, slowBytes: number, isWide: boolean): void {
    const maxShare = isWide ? MAX_SLOW_SHARE_IF_WIDE : MAX_SLOW_SHARE;
    this.#slowInARow = slowBytes > bytes * maxShare ? this.#slowInARow + 1 : 0;
    if (!this.#isFixed && this.#slowInARow >= SLOW_DOCUMENTS_IN_A_ROW)
      this.#detourLeft = DETOUR_LENGTH;
  }
}

const [ofStrings, ofBytes] = [new WeakMap<Codec, Route>(), new WeakMap<Codec, Route>()];

export function routeOf(codec: Codec, text: string | Uint8Array): Route {
  const routes = typeof text === "string" ? ofStrings : ofBytes;
  let route = routes.get(codec);
  if (!route) routes.set(codec, (route = new Route(codec)));
  return route;
}

/** V8 learnt to parse floats quickly at about the time that it gained this class. */
const parsesFloatsQuickly = "Float16Array" in globalThis;

/** Whether `JSON.parse` wins on a long list of these. What scanning saves is mostly objects. */
export function isQuickerBuiltIn({ shape }: Codec): boolean {
  switch (shape?.kind) {
    case "string":
    case "bounded string":
    case "integer":
      return true;
    case "number":
      return parsesFloatsQuickly;
    case "bounded number":
      return shape.isInteger || parsesFloatsQuickly;
    default:
      return false;
  }
}
