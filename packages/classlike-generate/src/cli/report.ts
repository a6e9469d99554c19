import { printable } from "../input/error.js";
import { SIDE_ADVICE, type Summary } from "../print/summary.js";

const KIND_NAMES = { samples: "samples", schema: "JSON Schema", openapi: "OpenAPI" };
const CLEAR_LINE = "\r\x1b[K";
const REDRAW_MILLISECONDS = 100;

/** One line that each step overwrites. It shows only on a terminal. */
export class Progress {
  #lastStep = "";
  #lastTime = 0;

  constructor(private readonly stream: NodeJS.WriteStream) {}

  readonly show = (step: string): void => {
    const isCounting = step.split(" ")[0] === this.#lastStep.split(" ")[0];
    if (!this.stream.isTTY || (isCounting && Date.now() - this.#lastTime < REDRAW_MILLISECONDS))
      return;
    [this.#lastStep, this.#lastTime] = [step, Date.now()];
    // A line that wraps could not be cleared.
    this.stream.write(CLEAR_LINE + `${printable(step)}…`.slice(0, (this.stream.columns || 80) - 1));
  };

  clear(): void {
    if (this.#lastStep !== "") this.stream.write(CLEAR_LINE);
  }
}

export function describeSummary(summary: Summary, out: string | undefined): string[] {
  const { kind, classCount, constantCount, unenforced, hasOneWayFields } = summary;
  const counts = `${counted(classCount, "class", "classes")} and ${counted(constantCount, "type constant", "type constants")}`;
  const keywords = Array.from(unenforced, ([keyword, [first, ...others]]) => {
    return `  ${keyword}: ${first}${others.length > 0 ? ` and ${others.length} more` : ""}`;
  });
  return [
    ...(out === undefined ? [] : [`Wrote ${counts} from ${KIND_NAMES[kind]} to ${out}.`]),
    ...(keywords.length > 0 ? ["Not enforced:", ...keywords] : []),
    ...(hasOneWayFields ? SIDE_ADVICE : []),
  ];
}

function counted(count: number, one: string, several: string): string {
  return `${count} ${count === 1 ? one : several}`;
}
