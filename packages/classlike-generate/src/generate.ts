import type { Document } from "./input/document.js";
import { InputError } from "./input/error.js";
import { detectKind, type InputKind } from "./input/kind.js";
import type { Model } from "./model/model.js";
import { nameDeclarations } from "./naming/declarations.js";
import { typeName } from "./naming/words.js";
import { printModule } from "./print/module.js";
import { remarksOn, summarise, type Summary } from "./print/summary.js";
import { refine } from "./refine/refine.js";
import { modelOfSamples } from "./samples/to-model.js";
import { modelOfSchemas, type SchemaOptions } from "./schema/to-model.js";
import { stemOf } from "./schema/uri.js";

export interface Options extends SchemaOptions {
  readonly from?: InputKind;
}

/** The whole way from parsed input to the text of a module. */
export async function generate(
  documents: readonly Document[],
  options: Options,
  showProgress: (step: string) => void = () => {},
): Promise<{ code: string; summary: Summary }> {
  const kind = options.from ?? kindOfAll(documents);
  showProgress(kind === "samples" ? "Comparing samples" : "Translating schemas");
  const model =
    kind === "samples"
      ? translateSamples(documents, options)
      : await modelOfSchemas(documents, kind, options);

  showProgress("Naming classes");
  refine(model, options.isStrict);
  const names = nameDeclarations(model, kind === "samples" ? "short" : "qualified");
  const summary = summarise(model, names, kind);
  const code = await printModule(
    model,
    names,
    remarksOn(summary, options.isStrict),
    (done, total) => showProgress(`Writing ${done} of ${total}`),
  );
  return { code, summary };
}

function kindOfAll(documents: readonly Document[]): InputKind {
  const kinds = documents.map(detectKind);
  const [first = "samples"] = kinds;
  const odd = kinds.findIndex((kind) => kind !== first);
  if (odd < 0) return first;
  const describe = (index: number) => `${documents[index]?.label} looks like ${kinds[index]}`;
  throw new InputError(`${describe(0)}, but ${describe(odd)}; say which they are with --from`);
}

function translateSamples(
  documents: readonly Document[],
  { name, only, isStrict }: Options,
): Model {
  if (only) throw new InputError("--only chooses among named schemas, and samples have none");
  const stem = documents.length === 1 ? stemOf(documents[0]?.uri ?? "") : "";
  const samples = documents.flatMap(({ values }) => values);
  return modelOfSamples(
    samples,
    name ?? (/^\p{L}/u.test(stem) ? typeName(stem) : "Root"),
    isStrict,
  );
}
