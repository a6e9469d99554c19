import type { Codec, Describe } from "../codec/codec.js";
import { describeChoices } from "../errors/describe.js";
import type { Expectation } from "../errors/params.js";
import { rounded } from "../json/number.js";
import { anyOf, oneOfValues } from "../json/schema.js";
import { constantBehind, markConstant } from "./attachments.js";
import { coerceToOneOf, isLiteral, jsonTypeOf, type Literal } from "./literal.js";

export interface Member {
  readonly name: string;
  readonly value: unknown;
  readonly wire: unknown;
}

interface Settings {
  readonly fallback: unknown;
  readonly open: boolean | undefined;
  readonly title: string | undefined;
  readonly isForm: boolean;
}

export function enumCodec(name: string, members: Member[], settings: Settings): Codec {
  const { fallback, open, title, isForm } = settings;
  const values = new Map(members.map(({ wire, value }) => [wire, value]));
  // Of two names for one value, the first is written.
  const wires = new Map(members.toReversed().map(({ wire, value }) => [value, wire]));
  const written = members.map(({ value }) => wires.get(value));
  for (const { value } of members) if (typeof value === "object" && value) markConstant(value);
  // An API may add values; a value of another type is bad data.
  const wireTypes = new Set(members.map(({ wire }) => typeof wire));
  wireTypes.delete("object");
  const expectedWire = expectOneOf([...values.keys()]);
  const expectedValue = members.every(({ value }) => isLiteral(value))
    ? expectOneOf(members.map(({ value }) => value))
    : { text: `a static member of ${name}`, params: { expected: name } };

  /** Under `names` an unknown value may look like a member on the other side, and would turn into it. */
  const canKeep = (other: unknown) =>
    wireTypes.has(typeof other) &&
    !values.has(other) &&
    !wires.has(other) &&
    (typeof other !== "number" || Math.abs(other) <= Number.MAX_SAFE_INTEGER);

  const describe: Describe = ({ direction }) => {
    const known = oneOfValues([...(direction === "read" ? values.keys() : new Set(written))]);
    const takesOthers = open === true || (direction === "read" && fallback !== undefined);
    return takesOthers ? anyOf([known, ...Array.from(wireTypes, (type) => ({ type }))]) : known;
  };

  return {
    name,
    describe: title
      ? (describer) => describer.refer(values, { name: title }, () => describe(describer))
      : describe,
    shape: { kind: "enum", values, wires },
    jsonType: jsonTypeOf([...values.keys()]),
    isKey: !values.has(null),
    isPrimitive: true,
    hasFallback: fallback !== undefined,
    coerce: coerceToOneOf([...values.keys()]),
    read(json, walk) {
      const wire = rounded(json);
      const value = values.get(wire);
      if (value !== undefined) return value;
      // A form sends "" where nothing was chosen, which is no value that an API has added.
      const mayBeAdded = wireTypes.has(typeof wire) && !(isForm && wire === "");
      if (mayBeAdded && open && canKeep(wire)) return wire;
      if (mayBeAdded && fallback !== undefined) return fallback;
      return walk.mismatch(expectedWire, json, "invalid_value");
    },
    write(value, walk) {
      const wire = wires.get(wires.has(value) ? value : constantBehind(value));
      if (wire !== undefined) return wire;
      return open && canKeep(value) ? value : walk.mismatch(expectedValue, value, "invalid_value");
    },
  };
}

function expectOneOf(choices: unknown[]): Expectation {
  return {
    text: describeChoices(choices),
    params: { values: Object.freeze(choices as Literal[]) },
  };
}
