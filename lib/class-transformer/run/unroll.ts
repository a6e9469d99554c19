// The loop over a class's listed fields, written out. Every rule stays in member.ts: all that
// this code adds is that each key is read and assigned at a place of its own, which V8 makes fast.
import { mayGenerateCode, Source } from "../../compiler/source.js";
import { quote } from "../../json/quote.js";
import type { Dictionary } from "../../json/value.js";
import type { Plan } from "../plan/plan.js";
import { OMITTED, resultOf } from "./member.js";
import type { Run } from "./run.js";

/** Maps an object that is no map to a new result. */
export type Fill = (run: Run, input: Dictionary) => Dictionary;

/** The plan's generated loop. A plan that is used only once is not worth one. */
export function unrolled(plan: Plan, isWriting: boolean): Fill | undefined {
  if (!plan.fill && ++plan.uses === 2) plan.fill = generate(plan, isWriting);
  return plan.fill;
}

/** Most values are these, and need nothing but an assignment. */
export function isScalar(value: unknown): boolean {
  return (
    typeof value === "string" ||
    typeof value === "number" ||
    typeof value === "boolean" ||
    value === null
  );
}

function generate(plan: Plan, isWriting: boolean): Fill | undefined {
  const hasSymbols = plan.listed.some(
    ({ from, to }) => typeof from !== "string" || typeof to !== "string",
  );
  if (
    !mayGenerateCode() ||
    hasSymbols ||
    plan.Result === Map ||
    plan.Result.prototype instanceof Map
  )
    return undefined;

  const source = new Source();
  const [scalar, map] = [source.constant(isScalar, "isScalar"), source.constant(resultOf, "map")];
  const omitted = source.constant(OMITTED, "omitted");
  source.add(
    `const plan = ${source.constant(plan, "plan")};`,
    `const result = new ${source.constant(plan.Result, "Result")}();`,
    "const pair = { run, plan, input, result, isMap: false, isExisting: false };",
    "let value, isAccepted;",
  );
  for (const field of plan.listed) {
    const slot = `result[${quote(field.to)}]`;
    const acceptance = isWriting || (!field.isReadOnly && `typeof ${slot} !== "function"`);
    source.add(
      `value = input[${quote(field.from)}];`,
      `isAccepted = ${acceptance};`,
      field.isVerbatim ? `if (!isAccepted || !${scalar}(value))` : "",
      `value = ${map}(pair, ${source.constant(field, "field")}, value, isAccepted);`,
      `if (value !== ${omitted}) ${slot} = value;`,
    );
  }
  source.add("return result;");
  return source.build<Fill>("fill(run, input)");
}
