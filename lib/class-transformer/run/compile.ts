// The loop over a class's listed fields, written out. Every rule stays in member.ts: all that
// this code adds is that each key is read and assigned at a place of its own, which V8 makes fast.
import { mayGenerateCode, Source } from "../../compiler/source.js";
import { quote } from "../../json/quote.js";
import type { CompiledPlan, Plan } from "../contracts.js";
import { OMITTED, resultOf } from "./member.js";

/** The plan's generated loop. A plan that is used only once is not worth one. */
export function compiledOf(plan: Plan, isWriting: boolean): CompiledPlan | undefined {
  if (!plan.compiled && ++plan.uses === 2) plan.compiled = generate(plan, isWriting);
  return plan.compiled;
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

function generate(plan: Plan, isWriting: boolean): CompiledPlan | undefined {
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
    "const mapping = { run, plan, input, result, isMap: false, isExisting: false };",
    "let value, mayAssign;",
  );
  for (const field of plan.listed) {
    const slot = `result[${quote(field.to)}]`;
    const acceptance = isWriting || (!field.isReadOnly && `typeof ${slot} !== "function"`);
    source.add(
      `value = input[${quote(field.from)}];`,
      `mayAssign = ${acceptance};`,
      field.isVerbatim ? `if (!mayAssign || !${scalar}(value))` : "",
      `value = ${map}(mapping, ${source.constant(field, "field")}, value, mayAssign);`,
      `if (value !== ${omitted}) ${slot} = value;`,
    );
  }
  source.add("return result;");
  return source.build<CompiledPlan>("mapCompiled(run, input)");
}
