// The parameters of RFC 3492, section 5.
const BASE = 36;
const MIN_THRESHOLD = 1;
const MAX_THRESHOLD = 26;
const SKEW = 38;
const DAMP = 700;
const INITIAL_BIAS = 72;
const INITIAL_CODE_POINT = 0x80;

const DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";
const MAX_CODE_POINT = 0x10ffff;

/** The text that one lower-case label spells, or undefined if it is no Punycode. */
export function decodePunycode(encoded: string): string | undefined {
  const basicLength = Math.max(0, encoded.lastIndexOf("-"));
  const characters = [...encoded.slice(0, basicLength)];
  let position = basicLength > 0 ? basicLength + 1 : 0;
  let [codePoint, bias, index] = [INITIAL_CODE_POINT, INITIAL_BIAS, 0];

  while (position < encoded.length) {
    let delta = 0;
    for (let weight = 1, level = BASE; ; level += BASE) {
      const digit = DIGITS.indexOf(encoded[position++] ?? "-");
      if (digit < 0) return undefined;
      delta += digit * weight;
      const threshold = Math.min(Math.max(level - bias, MIN_THRESHOLD), MAX_THRESHOLD);
      if (digit < threshold) break;
      weight *= BASE - threshold;
    }
    const places = characters.length + 1;
    codePoint += Math.floor((index + delta) / places);
    if (codePoint > MAX_CODE_POINT) return undefined;
    index = (index + delta) % places;
    bias = adaptBias(delta, places, characters.length === basicLength);
    characters.splice(index++, 0, String.fromCodePoint(codePoint));
  }
  // Two surrogates would pass for the character that they form.
  return characters.some((each) => /\p{Cs}/u.test(each)) ? undefined : characters.join("");
}

function adaptBias(delta: number, places: number, isFirst: boolean): number {
  const span = BASE - MIN_THRESHOLD;
  let rest = Math.floor(delta / (isFirst ? DAMP : 2));
  rest += Math.floor(rest / places);
  let bias = 0;
  for (; rest > (span * MAX_THRESHOLD) / 2; bias += BASE) rest = Math.floor(rest / span);
  return bias + Math.floor(((span + 1) * rest) / (rest + SKEW));
}
