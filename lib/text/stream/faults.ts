import type { Issue } from "../../errors/issue.js";
import { CHARACTERS } from "../characters.js";
import { diagnose, type Wanted } from "../reference/diagnose.js";
import { placeIssue, TextFault } from "../reference/fault.js";
import type { Problem } from "../reference/problems.js";
import { CONTEXT, type Waiting, type Window } from "./window.js";

const { LINE_FEED } = CHARACTERS;

/** What is wrong with the text around the items. No stream goes on after it. */
export class StreamFault extends Error {
  /** @param toIssue As a `TextFault`'s. */
  constructor(readonly toIssue: (masks: boolean) => Issue) {
    super();
  }
}

/** Gives a fault the position and the excerpt of `offset`. */
export function faultAt(window: Window, offset: number, problem: Problem): StreamFault {
  const excerpted = new TextFault(problem, ...around(window, offset));
  // A text that may start inside a string cannot be masked safely, so none of it is shown.
  const plain = new TextFault(problem);
  const position = window.locate(offset);
  return new StreamFault((masks) =>
    placeIssue((masks ? plain : excerpted).toIssue(masks), position),
  );
}

/** Fails at the reading point, with this fault or with the likely cause of not finding `wanted`. */
export function* stop(window: Window, problem: Wanted | Problem): Waiting<never> {
  // The message must not depend on where the chunks were cut, so the rest of the line is awaited.
  for (let ahead = 0; ahead < CONTEXT && (yield* window.has(ahead + 1)); ahead++) {
    if (window.bytes[window.at + ahead] === LINE_FEED) {
      window.end = window.at + ahead + 1;
      break;
    }
  }
  const [text, index] = around(window, window.at);
  // The end of the line must not pass for the end of the text.
  const seen = text.endsWith("\n") && index < text.length ? `${text}…` : text;
  const found = typeof problem === "string" ? diagnose(seen, index, problem).problem : problem;
  throw faultAt(window, window.at, found);
}

function around(window: Window, offset: number): [text: string, index: number] {
  const near = window.text(offset - CONTEXT, offset);
  // Without a sign of what was dropped, a long run of spaces would pass for an empty text.
  const before = offset >= CONTEXT ? `…${near}` : near;
  return [before + window.text(offset, offset + CONTEXT), before.length];
}
