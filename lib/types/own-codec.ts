// How a class of ours says what writes it when no type is given. `dynamic` need not import it then,
// so a program that never uses the class does not bundle it.
import type { Codec } from "../codec/codec.js";

const OWN_CODEC = Symbol.for("classlike.codec");

type MakeCodec = (content: Codec) => Codec;

export function setOwnCodec(prototype: object, make: MakeCodec): void {
  Object.defineProperty(prototype, OWN_CODEC, { value: make });
}

export function ownCodecOf(value: object, content: Codec): Codec | undefined {
  return OWN_CODEC in value ? (value[OWN_CODEC] as MakeCodec)(content) : undefined;
}
