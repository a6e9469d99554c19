const BRAND = Symbol.for("classlike.JsonNumber");
const GRAMMAR = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

export const NUMBER_PATTERN = GRAMMAR.source;
export const INTEGER_PATTERN = "^-?(?:0|[1-9]\\d*)$";

/**
 * A JSON number held as its digits, because a JavaScript number would change it. It stands in
 * plain JSON wherever such a number does: in the result of `toJSON` and in `SomethingLike.raw`.
 */
export class JsonNumber {
  /** The number as JSON spells it. */
  readonly text: string;

  constructor(text: string) {
    if (typeof text !== "string" || !isNumberText(text)) {
      throw new TypeError('A JsonNumber needs the text of a JSON number, such as "12.5".');
    }
    this.text = text;
    Object.freeze(this);
  }

  /** The digits. */
  toString(): string {
    return this.text;
  }

  /** Lets `JSON.stringify` write the digits. Throws, rather than round, without `JSON.rawJSON`. */
  toJSON(): unknown {
    const { rawJSON } = JSON as { rawJSON?: (text: string) => unknown };
    if (rawJSON) return rawJSON(this.text);
    throw new TypeError(
      "JSON.stringify cannot write an exact number on this runtime; use mapper.stringify.",
    );
  }
}

Object.defineProperties(JsonNumber.prototype, {
  [BRAND]: { value: true },
  [Symbol.toStringTag]: { value: "JsonNumber" },
});
Object.defineProperty(JsonNumber, Symbol.hasInstance, {
  value: (value: unknown) => typeof value === "object" && value !== null && BRAND in value,
});

export function isNumberText(text: string): boolean {
  return GRAMMAR.test(text);
}

/** What `JSON.parse` would have given in place of an exact number; other values pass. */
export function rounded(json: unknown): unknown {
  return typeof json === "object" && json instanceof JsonNumber ? Number(json.text) : json;
}

/** A plain number if it prints as the same text, and is not an integer past the safe range. */
export function numberKeepingText(text: string): number | JsonNumber {
  const number = Number(text);
  return String(number) === text && isSafe(number) ? number : new JsonNumber(text);
}

/** A plain number if it prints as the same value, however that is spelled: `1.50` gives 1.5. */
export function numberKeepingValue(text: string): number | JsonNumber {
  const number = Number(text);
  if (!Number.isFinite(number)) return new JsonNumber(text);
  const [given, printed] = [decompose(text), decompose(String(number))];
  const same = given.digits === printed.digits && given.exponent === printed.exponent;
  return same ? number : new JsonNumber(text);
}

/** Splits number text into `digits × 10^exponent`, with no zero at either end of the digits. */
export function decompose(text: string): { sign: string; digits: string; exponent: number } {
  const [, sign = "", whole = "", fraction = "", power = "0"] = GRAMMAR.exec(text) ?? [];
  const padded = (whole + fraction).replace(/^0+/, "");
  let end = padded.length;
  while (padded[end - 1] === "0") end--;
  const exponent = end === 0 ? 0 : Number(power) - fraction.length + padded.length - end;
  return { sign, digits: padded.slice(0, end), exponent };
}

export function countDigits(text: string): number {
  let marks = 0;
  for (const mark of "-.eE+") if (text.includes(mark)) marks++;
  return text.length - marks;
}

function isSafe(number: number): boolean {
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER;
}
