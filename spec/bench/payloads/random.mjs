/** A fixed sequence of choices, so that every run measures the same document. */
export function seeded(seed) {
  let state = seed;
  const below = (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
  const between = (min, max) => min + below(max - min + 1);
  const pick = (choices) => choices[below(choices.length)];
  const times = (count, make) => Array.from({ length: count }, make);
  const characters = (alphabet, length) => times(length, () => pick(alphabet)).join("");

  return {
    below,
    between,
    pick,
    times,
    characters,
    percent: (chance) => below(100) < chance,
    digits: (length) => between(1, 9) + characters("0123456789", length - 1),
    hex: (length) => characters("0123456789abcdef", length),
    instantIn: (year) => Date.UTC(year) + below(365 * 86_400) * 1000 + below(1000),
  };
}
