import { isNode, LineCounter, parseAllDocuments, parseDocument, visit } from "yaml";
import { JsonNumber, numberKeepingText } from "../library.js";
import { describeFailure, InputError } from "./error.js";

// Far more than a hand-written document has, and far fewer than would fill the memory.
const MAX_ALIAS_COUNT = 50_000;

/** The JSON value of each document in a YAML stream. */
export function parseYaml(text: string, label: string): unknown[] {
  const lineCounter = new LineCounter();
  const fail = (offset: number, problem: string): never => {
    const { line, col } = lineCounter.linePos(offset);
    throw new InputError(`${label}:${line}:${col}: ${problem}`);
  };
  const documents = parseAllDocuments(text.replace(/\r(?!\n)/g, "\n"), {
    lineCounter,
    // The core schema has JSON's types alone, so a date stays text whatever the YAML version.
    schema: "core",
    resolveKnownTags: false,
    merge: true,
    intAsBigInt: true,
    prettyErrors: false,
    logLevel: "error",
  });

  const values = documents.flatMap((document) => {
    for (const { pos, message } of document.errors) fail(pos[0], message);
    visit(document, {
      Alias(_, alias) {
        if (!alias.resolve(document)) fail(alias.range?.[0] ?? 0, "this alias has no anchor");
      },
      Scalar(role, scalar) {
        const { value, source = "", range } = scalar;
        if (typeof value !== "number" && typeof value !== "bigint") return;
        if (role === "key") scalar.value = source;
        else scalar.value = exactNumber(value, source) ?? fail(range?.[0] ?? 0, NOT_FINITE);
      },
    });
    const [start, end] = document.contents?.range ?? [0, 0];
    try {
      return start === end ? [] : [document.toJS({ maxAliasCount: MAX_ALIAS_COUNT }) as unknown];
    } catch (thrown) {
      return fail(start, describeFailure(thrown));
    }
  });
  return values.length > 0 ? values : fail(0, "the text is empty");
}

const NOT_FINITE = "JSON has no NaN or Infinity";

function exactNumber(value: number | bigint, source: string): number | JsonNumber | undefined {
  if (typeof value === "bigint") return numberKeepingText(String(value));
  if (/^-?(?:0|[1-9]\d*)\.\d+$/.test(source)) return numberKeepingText(source);
  return Number.isFinite(value) ? value : undefined;
}

/** Where the value at `path` starts. JSON is YAML too, so this serves both. */
export function positionInYaml(
  text: string,
  path: readonly (string | number)[],
): { line: number; col: number } | undefined {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, stringKeys: true, logLevel: "silent" });
  const node = document.getIn(path, true);
  return isNode(node) && node.range ? lineCounter.linePos(node.range[0]) : undefined;
}
