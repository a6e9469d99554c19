import { decompose } from "../json/number.js";

// A number holds powers of ten exactly up to this one, and tells all decimals of 15 digits apart.
const MAX_EXACT_POWER = 22;
const MAX_DISTINCT = 1e15;

/** Divides the decimals that JSON spells, since in binary 0.07 is no multiple of 0.01. */
export function multipleTest(step: number): (value: number) => boolean {
  const divisor = decompose(String(step));
  const places = Math.max(0, -divisor.exponent);
  const scale = Number(`1e${places}`);
  const scaledStep = Number(`${divisor.digits}e${divisor.exponent + places}`);
  const canScale = places <= MAX_EXACT_POWER && scaledStep < MAX_DISTINCT;

  return (value) => {
    const scaled = Math.round(value * scale);
    if (canScale && Math.abs(scaled) < MAX_DISTINCT) {
      return scaled / scale === value && scaled % scaledStep === 0;
    }
    const { digits, exponent } = decompose(String(value));
    const shift = exponent - divisor.exponent;
    if (shift < 0) return value === 0;
    return BigInt(digits + "0".repeat(shift)) % BigInt(divisor.digits) === 0n;
  };
}
