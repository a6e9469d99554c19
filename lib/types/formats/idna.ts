// IDNA2008 (RFC 5891 and 5892), from the Unicode properties that JavaScript has. It lacks those of
// direction and joining, so RFC 5893 is not applied, and a script stands in for a joining type.

const MISPLACED = /^[-\p{M}]|-$|^..--/u;
const LETTER_OR_DIGIT = lazyPattern(String.raw`[\p{Ll}\p{Lu}\p{Lo}\p{Lm}\p{Mn}\p{Mc}\p{Nd}-]`);
const UNSTABLE = lazyPattern(String.raw`\p{Changes_When_NFKC_Casefolded}`);
const OLD_JAMO = /[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/;
const SYMBOL_MARK = /[\u20d0-\u20ff\u{1d100}-\u{1d24f}]/u;
const ALLOWED_EXCEPTION = /[\u00df\u03c2\u06fd\u06fe\u0f0b\u3007]/;
const REFUSED_EXCEPTION = /[\u302e-\u302f\u3031-\u3035\u303b\u0640\u07fa]/;
const MIXED_ARABIC_DIGITS = /[\u0660-\u0669].*[\u06f0-\u06f9]|[\u06f0-\u06f9].*[\u0660-\u0669]/;
const JOINING = lazyPattern(
  String.raw`[\p{sc=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mong}\p{sc=Mand}\p{sc=Phag}\p{sc=Adlm}]`,
);
const JAPANESE = lazyPattern(String.raw`[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]`);

/** V8 builds a literal's Unicode sets as it parses the file. These took a tenth of our load time. */
function lazyPattern(source: string): Pick<RegExp, "test"> {
  let pattern: RegExp | undefined;
  return { test: (text) => (pattern ??= new RegExp(source, "u")).test(text) };
}

/** Whether a decoded label is one that may be registered. */
export function isInternationalLabel(label: string): boolean {
  if (MISPLACED.test(label) || MIXED_ARABIC_DIGITS.test(label)) return false;
  return label === label.normalize() && [...label].every(isAllowed);
}

function isAllowed(character: string, index: number, label: readonly string[]): boolean {
  const [before = "", after = ""] = [label[index - 1], label[index + 1]];
  switch (character) {
    case "\u00b7": // middle dot
      return before === "l" && after === "l";
    case "\u0375": // keraia
      return /\p{sc=Greek}/u.test(after);
    case "\u05f3": // geresh
    case "\u05f4": // gershayim
      return /\p{sc=Hebrew}/u.test(before);
    case "\u30fb": // katakana middle dot
      return label.some((each) => JAPANESE.test(each));
    case "\u200c": // zero width non-joiner
      return (
        isVirama(before) || [label.slice(0, index), label.slice(index)].every(hasJoiningLetter)
      );
    case "\u200d": // zero width joiner
      return isVirama(before);
    default:
      return ALLOWED_EXCEPTION.test(character) || isPlainLetterOrDigit(character);
  }
}

function isPlainLetterOrDigit(character: string): boolean {
  const isRefused = [REFUSED_EXCEPTION, UNSTABLE, OLD_JAMO, SYMBOL_MARK].some((set) =>
    set.test(character),
  );
  return !isRefused && LETTER_OR_DIGIT.test(character);
}

function hasJoiningLetter(characters: readonly string[]): boolean {
  return characters.some((each) => JOINING.test(each));
}

/** A virama has combining class 9, so normalizing sorts it between marks of classes 8 and 10. */
function isVirama(character: string): boolean {
  const [eight, ten] = ["\u3099", "\u05b0"];
  const isReordered = (pair: string) => pair.normalize("NFD") !== pair;
  return !isReordered(character) && isReordered(character + eight) && isReordered(ten + character);
}
