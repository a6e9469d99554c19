import type { Codec, TaggedShape, UnionShape } from "../../../codec/codec.js";
import { discriminatorOf, onlyObjectVariant } from "../../../compiler/unions.js";
import { CHARACTERS } from "../../characters.js";
import { canReadObject } from "./object-reader.js";
import type { ReaderSource } from "./reader-source.js";
import { TokenTable, UNKNOWN } from "./token-table.js";

const { OPEN_BRACE, CLOSE_BRACE } = CHARACTERS;

/** Reads the variant that the text shows a value to be, and any other through the union's codec. */
export function emitUnionReader(
  union: Codec,
  shape: TaggedShape | UnionShape,
  name: string,
  level: number,
  code: ReaderSource,
): void {
  const select = (selector: string, cases: readonly (() => void)[], otherwise = "") =>
    code.block(`switch (${selector})`, () => {
      for (const [index, emitCase] of cases.entries()) {
        code.block(`case ${index}:`, emitCase);
        code.add("break;");
      }
      code.add(`default: ${otherwise}`);
      code.block("", () => code.readThroughJson(union, name, level));
    });
  const table = (tokens: unknown[], suffix: ":" | "") =>
    code.constant(new TokenTable(tokens, suffix), "tokens");
  const reading = (variant: Codec) => () => code.read(variant, name, level);
  const ifObject = (index: string) => `cursor.peek() === ${OPEN_BRACE} ? ${index} : ${UNKNOWN}`;

  const only = shape.kind === "union" ? onlyObjectVariant(shape) : undefined;
  if (only) return select(ifObject("0"), [reading(only)]);

  const discriminator = discriminatorOf(shape);
  if (discriminator) {
    const { key, variants } = discriminator;
    const readable = [...variants].filter(([, variant]) => checksItsTag(variant));
    const tags = readable.map(([tag]) => tag);
    const selector = `cursor.lookAhead(${table([key], ":")}, ${table(tags, "")}, depth - ${level})`;
    return select(
      selector,
      readable.map(([, variant]) => reading(variant)),
    );
  }

  const wrapped = [...shape.variants.values()].flatMap((it) =>
    it.shape?.kind === "wrapped" ? it.shape : [],
  );
  if (wrapped.length === 0) return code.readThroughJson(union, name, level);
  const start = code.variable("start", "cursor.position");
  const keys = table(
    wrapped.map(({ key }) => key),
    ":",
  );
  const cases = wrapped.map(({ content }) => () => {
    code.refuseIf(`depth <= ${level}`);
    code.read(content, name, level + 1);
    code.add(`cursor.expect(${CLOSE_BRACE});`);
  });
  select(ifObject(`cursor.firstKey(${keys})`), cases, `cursor.position = ${start};`);
}

/** Of a repeated key the last counts, so a variant's own code must see each one of its tag. */
function checksItsTag({ shape }: Codec): boolean {
  if (shape?.kind === "converted") return checksItsTag(shape.wire);
  return shape?.kind === "object" && canReadObject(shape);
}
