import { type Codec, reaches } from "../walker/codec.js";

export function remembered(find: (codec: Codec) => boolean): (codec: Codec) => boolean {
  const answers = new WeakMap<Codec, boolean>();
  return (codec) => {
    let answer = answers.get(codec);
    if (answer === undefined) answers.set(codec, (answer = find(codec)));
    return answer;
  };
}

export const needsExactNumbers = remembered((codec) => reaches(codec, ({ isExact }) => isExact));

export const holdsSecrets = remembered((codec) =>
  reaches(
    codec,
    ({ shape }) => shape?.kind === "object" && shape.declared.some(({ isSecret }) => isSecret),
  ),
);
