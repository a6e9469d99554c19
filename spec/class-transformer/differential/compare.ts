import * as reference from "class-transformer";
import { MappingError } from "classlike";
import { portrait } from "./portrait.js";
import { type Call, NAMES, type Scenario } from "./scenario.js";
import { type Library, Stage } from "./stage.js";

/**
 * How a call ended. "too deep" is a stack overflow in class-transformer, and the depth limit in the
 * candidate. "waived" is one of the differences that docs/migration.md lists.
 */
export type Ending = "returned" | "threw" | "too deep" | "waived";

interface Outcome {
  readonly ending: Ending;
  readonly detail?: string;
}

/** Plays a scenario with both libraries, and throws where they differ. */
export async function compare(candidate: Library, { classes, calls }: Scenario): Promise<Ending[]> {
  const [theirs, ours] = [new Stage(reference, classes), new Stage(candidate, classes)];
  const endings: Ending[] = [];
  for (const call of calls) {
    if (call.late) {
      const { type, member, decorator } = call.late;
      for (const stage of [theirs, ours])
        stage.decorator(decorator)(stage.type(type).prototype, member);
    }
    const expected = await play(reference, theirs, call);
    let { ending } = expected;
    // The second time, plans are cached and their code is generated.
    for (let round = 0; round < 2 && ending !== "waived"; round++) {
      const actual = await play(candidate, ours, call);
      if (actual.ending === expected.ending && actual.detail === expected.detail) continue;
      if (mayMergeIntoFunction(call, theirs)) ending = "waived";
      else expect(actual).toEqual(expected);
    }
    endings.push(ending);
  }
  return endings;
}

async function play(library: Library, stage: Stage, call: Call): Promise<Outcome> {
  stage.wipeMethods();
  const mayCycle = call.isReckless || call.options?.enableCircularCheck;
  const [input, existing] = [stage.value(call.input, { mayCycle }), stage.value(call.existing)];
  stage.callbacks.length = stage.lateErrors = 0;
  let result: unknown;
  let error: Error | undefined;
  try {
    result = invoke(library, stage, call, input, existing);
  } catch (thrown) {
    error = thrown as Error;
  }
  await new Promise(setImmediate);

  if (library === reference) {
    // After an error inside a promise, its result never settles.
    if (stage.lateErrors > 0 || isMishap(error)) return { ending: "waived" };
    if (error?.message.includes("call stack")) return { ending: "too deep" };
  }
  if (error instanceof MappingError) return { ending: "too deep" };
  if (error) return { ending: "threw", detail: error.name };
  // One picture, to show what the result shares with the input, and how the input has changed.
  const detail = await portrait({ input, existing, result, callbacks: stage.callbacks });
  return { ending: "returned", detail };
}

function invoke(library: Library, stage: Stage, call: Call, input: unknown, existing: unknown) {
  const targetMaps = call.targetMaps?.map(({ target, properties }) => ({
    target: stage.type(target),
    properties: Object.fromEntries(properties.map(([key, type]) => [key, stage.type(type)])),
  }));
  const options = targetMaps ? { ...call.options, targetMaps } : call.options;
  switch (call.operation) {
    case "plainToInstance":
      return library.plainToInstance(stage.type(call.type), input, options);
    case "plainToClassFromExist":
      return library.plainToClassFromExist(existing, input, options);
    case "classToPlainFromExist":
    case "classToClassFromExist":
      return library[call.operation](input, existing as object, options);
    default:
      return library[call.operation](input, options);
  }
}

/** class-transformer took something for a class that is none, or met an object that has none. */
function isMishap(error: Error | undefined): boolean {
  return /reading 'prototype'|at MetadataStorage\.getAncestors/.test(error?.stack ?? "");
}

/** class-transformer writes into a function that it finds in the existing object. */
function mayMergeIntoFunction({ operation, existing }: Call, stage: Stage): boolean {
  const keys = [...Object.values(NAMES).flat(), 0, 2, 3];
  const reachesFunction = (value: unknown): boolean =>
    typeof value === "function" ||
    (Object(value) === value &&
      keys.some((key) => reachesFunction(Reflect.get(value as object, key))));
  return operation.endsWith("FromExist") && reachesFunction(stage.value(existing));
}
