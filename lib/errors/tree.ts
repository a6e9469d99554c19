import { describeText, plural, printable, shorten } from "./describe.js";
import type { Issue, PathKey } from "./issue.js";

const MAX_LINES = 200;
const MAX_MESSAGE_CHARACTERS = 1000;
const MAX_SHOWN_STEPS = 16;
const BARE_KEY = /^[\w$-]{1,40}$/;

interface Branch {
  readonly label: string;
  readonly children: () => Branch[];
}

/** A path as code would spell it: `types[0].slot`. */
export function formatPath(path: readonly PathKey[]): string {
  const surplus = path.length - MAX_SHOWN_STEPS;
  let text = "";
  for (let index = 0; index < path.length; index++) {
    if (surplus > 1 && index === MAX_SHOWN_STEPS / 2) {
      text += `…(${surplus} more)…`;
      index += surplus;
    }
    const key = path[index] as PathKey;
    if (typeof key === "number") text += `[${key}]`;
    else if (BARE_KEY.test(key)) text += index === 0 ? key : `.${key}`;
    else text += `[${describeText(key)}]`;
  }
  return text;
}

export function drawIssues(headline: string, issues: readonly Issue[]): string {
  const lines = [`${printable(headline)}: ${plural(issues.length, "issue")}`];
  const draw = (branches: Branch[], margin: string): void => {
    for (const [index, { label, children }] of branches.entries()) {
      if (lines.length > MAX_LINES) return;
      const isLast = index === branches.length - 1;
      lines.push(margin + (isLast ? "└─ " : "├─ ") + label);
      draw(children(), margin + (isLast ? "   " : "│  "));
    }
  };
  draw(toBranches(issues, 0), "");
  if (lines.length > MAX_LINES) lines[MAX_LINES] = "… error.issues has the rest";
  return lines.join("\n");
}

/** Groups issues that agree on the first `depth` steps of their paths by the next step. */
function toBranches(issues: readonly Issue[], depth: number): Branch[] {
  if (issues.length < 2) return issues.map((issue) => toLeaf(issue, depth));
  const groups = new Map<PathKey | Issue, [Issue, ...Issue[]]>();
  for (const issue of issues) {
    const step = issue.path[depth] ?? issue;
    const group = groups.get(step);
    if (group) group.push(issue);
    else groups.set(step, [issue]);
  }
  return Array.from(groups.values(), (group) => {
    const [first] = group;
    if (group.length === 1) return toLeaf(first, depth);
    let end = depth + 1;
    const isShared = (step: number) => group.every(({ path }) => path[step] === first.path[step]);
    while (end < first.path.length && isShared(end)) end++;
    const label = formatPath(first.path.slice(depth, end));
    return { label, children: () => toBranches(group, end) };
  });
}

function toLeaf({ path, message, variants = [] }: Issue, depth: number): Branch {
  const place = formatPath(path.slice(depth));
  const text = printable(shorten(message, MAX_MESSAGE_CHARACTERS));
  return {
    label: place ? `${place}: ${text}` : text,
    children: () =>
      variants.map(({ name, issues }) => ({
        label: `as ${printable(name)}`,
        children: () => toBranches(issues, path.length),
      })),
  };
}
