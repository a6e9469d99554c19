// In shorter names, one different letter usually makes another word.
const MIN_LENGTH_FOR_TYPOS = 5;

/** The candidate that differs from `name` only in case and separators, or else by one typo. */
export function findNearTwin(name: string, candidates: readonly string[]): string | undefined {
  // Either may come from the data, and be of any length.
  const others = candidates.filter((other) => other !== name && isOfLikeLength(name, other));
  if (others.length === 0) return undefined;
  const wanted = essence(name);
  return (
    others.find((other) => essence(other) === wanted) ??
    others.find((other) => wanted.length >= MIN_LENGTH_FOR_TYPOS && isTypo(wanted, essence(other)))
  );
}

/** Separators can at most about double the length of a name. */
function isOfLikeLength(left: string, right: string): boolean {
  return Math.max(left.length, right.length) <= 2 * Math.min(left.length, right.length) + 4;
}

function essence(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, "");
}

/** One letter added, dropped or changed, or two neighbours swapped. */
function isTypo(left: string, right: string): boolean {
  if (Math.abs(left.length - right.length) > 1) return false;
  let start = 0;
  while (start < left.length && left[start] === right[start]) start++;
  const restsMatch = (skipLeft: number, skipRight: number) =>
    left.slice(start + skipLeft) === right.slice(start + skipRight);
  const swapped = left[start] === right[start + 1] && left[start + 1] === right[start];
  return restsMatch(1, 0) || restsMatch(0, 1) || restsMatch(1, 1) || (swapped && restsMatch(2, 2));
}
