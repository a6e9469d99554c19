import type { MapperOptions, ReadOptions, TypeLike, WriteOptions } from "classlike";
import fc from "fast-check";
import { CLASSES, drawClass, drawUnknownKeys } from "./classes.js";
import { CONTAINERS } from "./containers.js";
import { Draw, type Settings } from "./draw.js";
import { ENUMS } from "./enums.js";
import { FAMILIES } from "./families.js";
import type { Feature } from "./features.js";
import type { Model, ModelMaker } from "./model.js";
import { NAMINGS } from "./names.js";
import { SCALARS } from "./scalars.js";
import { UNIONS } from "./unions.js";
import { VARIANTS } from "./variants.js";

/** A random type, the options to map it under, and JSON that fits. */
export interface Case {
  readonly type: TypeLike;
  readonly mapperOptions: MapperOptions;
  readonly readOptions: ReadOptions | undefined;
  readonly writeOptions: WriteOptions | undefined;
  readonly json: unknown;
  /** What writing the value read from `json` must give, in any key order. */
  readonly written: unknown;
  /** A new copy of some other JSON that fits. */
  readonly otherJson: () => unknown;
  readonly features: ReadonlySet<Feature>;
}

const MAX_NESTING = 3;

export const cases = casesWith(false);

/** The cases whose every value can be written and read back. */
export const losslessCases = casesWith(true);

function casesWith(isLossless: boolean): fc.Arbitrary<Case> {
  return fc
    .noBias(fc.gen())
    .map((generator) => drawCase(new Draw(generator, (draw) => drawSettings(draw, isLossless))));
}

function drawSettings(draw: Draw, isLossless: boolean): Settings {
  return {
    isLossless,
    naming: draw.uses("naming", 4) ? draw.pick(NAMINGS) : undefined,
    unknownKeys: drawUnknownKeys(draw),
    omitNull: !isLossless && draw.uses("omitNull", 4),
    coerce: draw.uses("coerce", 5),
    groups: draw.pick([[], ["admin"], ["owner", "admin"]]),
  };
}

// The compiler has code of its own for these, so they come up more often.
const { string, number, int, boolean } = SCALARS;
const { nullable, array } = CONTAINERS;
const LEAVES = [{ string, number, int, boolean }, SCALARS, SCALARS, ENUMS];
const BRANCHES = [
  { nullable, array, internalTag: UNIONS.internalTag },
  CONTAINERS,
  CLASSES,
  UNIONS,
  VARIANTS,
  FAMILIES,
];

function drawModel(draw: Draw, nesting: number): Model {
  const isLeaf = draw.int(0, MAX_NESTING + 1) <= nesting + 1;
  const make = draw.choose<ModelMaker>(draw.pick<object>(isLeaf ? LEAVES : BRANCHES));
  return make(draw, () => drawModel(draw, nesting + 1));
}

function drawCase(draw: Draw): Case {
  const model = draw.oneIn(2) ? drawClass(draw, () => drawModel(draw, 0)) : drawModel(draw, -1);
  const { naming, unknownKeys, omitNull, coerce, groups } = draw.settings;
  const perCall = draw.uses("callOptions", 3);
  const hasOptions = perCall || groups.length > 0;
  const options = {
    mapperOptions: {
      naming,
      unknownKeys,
      omitNull: omitNull !== perCall,
      coerce: coerce !== perCall,
    },
    readOptions: hasOptions ? { groups, ...(perCall && { coerce }) } : undefined,
    writeOptions: hasOptions ? { groups, ...(perCall && { omitNull }) } : undefined,
  };
  // Through text, so that no object is shared.
  const text = JSON.stringify(model.sample());
  const other = JSON.stringify(model.sample().json);
  const report = [model.label, ...draw.declarations, JSON.stringify(options), text, other].join(
    "\n",
  );
  return {
    type: model.type,
    ...options,
    ...JSON.parse(text),
    otherJson: () => JSON.parse(other),
    features: draw.features,
    [fc.toStringMethod]: () => report,
  };
}
