/**
 * The codes, in UTF-8 and UTF-16 alike, of the characters that JSON's grammar names. Modules take
 * them out into constants of their own: in CommonJS, an import is a property load at each use.
 */
export const CHARACTERS = {
  TAB: 0x09,
  LINE_FEED: 0x0a,
  RETURN: 0x0d,
  SPACE: 0x20,
  QUOTE: 0x22,
  PLUS: 0x2b,
  COMMA: 0x2c,
  MINUS: 0x2d,
  DOT: 0x2e,
  ZERO: 0x30,
  NINE: 0x39,
  COLON: 0x3a,
  CAPITAL_E: 0x45,
  OPEN_BRACKET: 0x5b,
  BACKSLASH: 0x5c,
  CLOSE_BRACKET: 0x5d,
  SMALL_E: 0x65,
  SMALL_F: 0x66,
  SMALL_N: 0x6e,
  SMALL_T: 0x74,
  OPEN_BRACE: 0x7b,
  CLOSE_BRACE: 0x7d,
  LAST_ASCII: 0x7f,
} as const;

const { TAB, LINE_FEED, RETURN, SPACE, ZERO, NINE } = CHARACTERS;

export function isWhiteSpace(code: number): boolean {
  return code === SPACE || code === LINE_FEED || code === RETURN || code === TAB;
}

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}
