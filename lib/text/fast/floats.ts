/** The greatest power of ten that a float holds exactly. */
export const MAX_EXACT_POWER = 22;

export const POWERS_OF_TEN = Float64Array.from({ length: MAX_EXACT_POWER + 1 }, (_, power) =>
  Number(`1e${power}`),
);

const SPLITTER = 2 ** 27 + 1;

/** What rounding takes from `left * right`, exactly. Dekker's method: halves multiply exactly. */
export function productError(left: number, right: number): number {
  const leftHigh = left * SPLITTER - (left * SPLITTER - left);
  const rightHigh = right * SPLITTER - (right * SPLITTER - right);
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return (
    leftHigh * rightHigh -
    left * right +
    leftHigh * rightLow +
    leftLow * rightHigh +
    leftLow * rightLow
  );
}
