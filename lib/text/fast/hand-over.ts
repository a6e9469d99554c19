const HAND_OVER = new Error("The fast text path leaves this to the reference path.");

/** The fast text path's only answer to anything that it does not expect. */
export function handOver(): never {
  throw HAND_OVER;
}
