import { Source } from "../../../compiler/source.js";

type MakeString = (bytes: Uint8Array, start: number) => string;

/** Up to here, one argument for each character is quicker than a call into the runtime. */
export const MAX_SPELLED_LENGTH = 40;

/** For each length, a function that makes a string of so many ASCII bytes. Filled with the first reader. */
export const stringMakers: MakeString[] = [];

export function generateStringMakers(): void {
  if (stringMakers.length > 0) return;
  const code = new Source();
  const codes: string[] = [];
  code.add("return [");
  for (let length = 0; length <= MAX_SPELLED_LENGTH; length++) {
    code.add(`(bytes, at) => String.fromCharCode(${codes.join()}),`);
    codes.push(`bytes[at+${length}]`);
  }
  code.add("];");
  stringMakers.push(...(code.build<() => MakeString[]>("listStringMakers()")?.() ?? []));
}
