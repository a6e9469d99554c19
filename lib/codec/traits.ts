import type { Codec, ObjectShape } from "./codec.js";
import { reaches } from "./reaches.js";

export function remembered<T>(find: (codec: Codec) => T): (codec: Codec) => T {
  const answers = new WeakMap<Codec, T>();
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
    ({ shape }) => shape?.kind === "dynamic" || (shape?.kind === "object" && mayHoldSecret(shape)),
  ),
);

/** The type of a field outside the call's groups is never resolved, so it may hold one too. */
function mayHoldSecret({ declared, fields }: ObjectShape): boolean {
  return declared.some(
    (field) => field.isSecret || (field.model.options.groups && !fields.includes(field)),
  );
}
