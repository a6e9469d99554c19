import fc from "fast-check";
import {
  BUILT_INS,
  type Call,
  CLASS_COUNT,
  type ClassSpec,
  type Decorator,
  type Entry,
  type Member,
  NAMES,
  OPERATIONS,
  type Scenario,
  TAG,
  type TypeName,
  type Value,
} from "./scenario.js";

const weighted = <T>(...choices: [number, fc.Arbitrary<T>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

/** Present once in `odds` times. */
const oneIn = <T>(odds: number, arbitrary: fc.Arbitrary<T>) =>
  weighted<T | undefined>([odds - 1, fc.constant(undefined)], [1, arbitrary]);

const record = <T>(model: { [Key in keyof T]: fc.Arbitrary<T[Key]> }) =>
  fc.record<T>(model, { noNullPrototype: true }) as fc.Arbitrary<T>;

/** Each key is present once in `odds` times. */
const sparse = <T extends object>(
  odds: number,
  model: { [Key in keyof T]-?: fc.Arbitrary<T[Key]> },
) =>
  fc
    .tuple(
      ...Object.entries<fc.Arbitrary<unknown>>(model).map(([key, arbitrary]) =>
        oneIn(odds, fc.tuple(fc.constant(key), arbitrary)),
      ),
    )
    .map((entries) => Object.fromEntries(entries.filter((each) => each !== undefined)) as T);

const upTo = <T>(maxLength: number, item: fc.Arbitrary<T>) => fc.array(item, { maxLength });

const name = weighted(
  [12, fc.constantFrom(...NAMES.usual)],
  [3, fc.constantFrom(...NAMES.others)],
  [1, fc.constantFrom(...NAMES.awkward)],
);

const classIndex = fc.nat(CLASS_COUNT - 1);
const builtIn = fc.constantFrom(...(Object.keys(BUILT_INS) as TypeName[]));
const typeName = fc.oneof<fc.Arbitrary<TypeName>[]>(classIndex, builtIn);
const groups = fc.subarray(["user", "admin"]);
const version = fc.constantFrom(0, 1, 1.5, 2);

const primitive = record<Value & { kind: "primitive" }>({
  kind: fc.constant("primitive"),
  value: fc.constantFrom(null, undefined, 0, 7, NaN, true, false, "", "12", "false", "2024-03-09"),
});

const tagEntry = fc
  .nat(CLASS_COUNT)
  .map((index): Entry[] => [[TAG, { kind: "primitive", value: String(index) }]]);

const entriesOf = (part: fc.Arbitrary<Value>) =>
  fc
    .tuple(upTo(4, fc.tuple(name, part)), oneIn(3, tagEntry))
    .map(([entries, tag = []]): Entry[] => [...entries, ...tag]);

function objectOf(part: fc.Arbitrary<Value>): fc.Arbitrary<Value> {
  const entries = entriesOf(part);
  return weighted<Value>(
    [6, record({ kind: fc.constant("object" as const), entries })],
    [6, record({ kind: fc.constant("instance" as const), type: classIndex, entries })],
    [1, record({ kind: fc.constantFrom("map" as const, "map", "bare"), entries })],
  );
}

function valueOf(depth: number): fc.Arbitrary<Value> {
  const leaf = weighted<Value>(
    [10, primitive],
    [2, record({ kind: fc.constantFrom("date" as const, "buffer"), seed: fc.nat(9) })],
    [1, record({ kind: fc.constant("again" as const), index: fc.nat(3) })],
  );
  if (depth === 0) return leaf;
  const part = valueOf(depth - 1);
  const object = objectOf(part);
  const items = fc.oneof(upTo(3, part), upTo(2, object));
  return weighted<Value>(
    [8, leaf],
    [6, object],
    [4, record({ kind: fc.constantFrom("array" as const, "array", "sparse", "set"), items })],
    [1, record({ kind: fc.constantFrom("promise" as const, "function"), of: part })],
  );
}

const conditions = {
  groups,
  since: version,
  until: version,
  toClassOnly: fc.boolean(),
  toPlainOnly: fc.boolean(),
};

const decorator = weighted<Decorator>(
  [
    5,
    record({
      kind: fc.constant("Expose" as const),
      options: fc.option(sparse(4, { ...conditions, name }), { nil: undefined }),
    }),
  ],
  [1, record({ kind: fc.constant("Exclude" as const), options: sparse(2, conditions) })],
  [
    3,
    record({
      kind: fc.constant("Transform" as const),
      effect: weighted(
        [15, fc.constantFrom("keep" as const, "wrap", "drop", "label", "sibling", "assign")],
        [1, fc.constant("throw" as const)],
      ),
      options: sparse(5, conditions),
    }),
  ],
  [
    5,
    record({
      kind: fc.constant("Type" as const),
      type: fc.option(typeName, { nil: undefined, freq: 8 }),
      subTypes: oneIn(3, fc.oneof(fc.constant([0, 1, 2]), upTo(2, classIndex))),
      keepsTag: fc.boolean(),
    }),
  ],
);

const member = record<Member>({
  name,
  form: weighted(
    [3, fc.constantFrom("declared" as const, "initialized")],
    [1, fc.constantFrom("getter" as const, "accessor", "method")],
  ),
  initial: valueOf(1),
  designType: fc.option(typeName, { nil: undefined, freq: 3 }),
  decorators: upTo(4, decorator),
});

const classSpec = record<ClassSpec>({
  isSubclass: fc.boolean(),
  decorators: weighted([3, fc.constant([])], [1, fc.subarray(["Expose" as const, "Exclude"])]),
  members: upTo(5, member),
});

const options = sparse<NonNullable<Call["options"]>>(5, {
  strategy: fc.constantFrom("excludeAll", "exposeAll"),
  excludeExtraneousValues: fc.boolean(),
  groups,
  version,
  excludePrefixes: fc.subarray(["_", "b"]),
  ignoreDecorators: fc.boolean(),
  enableCircularCheck: fc.constant(true),
  enableImplicitConversion: fc.constant(true),
  exposeDefaultValues: fc.constant(true),
  exposeUnsetFields: fc.constantFrom(false, true, undefined),
});

const root = weighted([5, objectOf(valueOf(2))], [1, valueOf(3)]);

const call = record<Call>({
  operation: weighted(
    [2, fc.constantFrom(...OPERATIONS.slice(0, 3))],
    [1, fc.constantFrom(...OPERATIONS.slice(3))],
  ),
  type: classIndex,
  input: root,
  existing: root,
  isReckless: fc.nat(19).map((roll) => roll === 19),
  options: fc.option(options, { nil: undefined }),
  targetMaps: oneIn(
    8,
    upTo(3, record({ target: typeName, properties: upTo(3, fc.tuple(name, typeName)) })),
  ),
  late: oneIn(5, record({ type: classIndex, member: name, decorator })),
});

export const CALLS_PER_SCENARIO = 5;

export const scenario = fc.noBias(
  record<Scenario>({
    classes: fc.array(classSpec, { minLength: CLASS_COUNT, maxLength: CLASS_COUNT }),
    calls: fc.array(call, { minLength: CALLS_PER_SCENARIO, maxLength: CALLS_PER_SCENARIO }),
  }),
);
