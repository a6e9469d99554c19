import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const repositoryRoot = resolve(__dirname, "../..");

export interface Block {
  /** The line of the opening fence, from 1. */
  readonly line: number;
  readonly code: string;
  /** The text block that follows directly, if there is one. */
  readonly output: string | undefined;
}

/** A `ts` block and those that continue it, which run as one module. */
export interface Example {
  readonly page: string;
  readonly line: number;
  readonly blocks: Block[];
}

const FENCE = /^( *)(`{3,})(\w*).*\n([^]*?)^\1\2$/gm;
const CONTINUES = /<!-- continues -->\s*$/;
const NEEDS_COMPILER_SETTINGS =
  /from "(@nestjs\/|classlike\/nestjs|(classlike\/)?class-transformer|class-validator)/;

/** The text of each page of the manual, by its path from the repository's root. */
export function readManual(): Map<string, string> {
  const docs = readdirSync(join(repositoryRoot, "docs")).map((name) => `docs/${name}`);
  const pages = [...readdirSync(repositoryRoot), ...docs].filter((name) => name.endsWith(".md"));
  return new Map(pages.map((page) => [page, readFileSync(join(repositoryRoot, page), "utf8")]));
}

/**
 * The programs that a reader can paste into an empty project: an example's first block alone, and
 * each further block below that first one. Nest and the drop-in need a tsconfig.json, so have none.
 */
export function pastesOf({ page, blocks }: Example): Example[] {
  if (blocks.some(({ code }) => NEEDS_COMPILER_SETTINGS.test(code))) return [];
  return blocks.map((block, index) => ({
    page,
    line: block.line,
    blocks: index === 0 ? [block] : [blocks[0] as Block, block],
  }));
}

export function examplesIn(page: string, markdown: string): Example[] {
  const fences = fencesIn(markdown.replaceAll("\r\n", "\n"));
  const examples: Example[] = [];
  for (const [index, { language, line, lead, body }] of fences.entries()) {
    if (language !== "ts") continue;
    const next = fences.at(index + 1);
    const output = next?.language === "text" && next.lead.trim() === "" ? next.body : undefined;

    if (!CONTINUES.test(lead)) examples.push({ page, line, blocks: [] });
    const example = examples.at(-1);
    if (!example) throw new Error(`${page}:${line}: there is no block to continue`);
    example.blocks.push({ line, code: body, output });
  }
  return examples;
}

function fencesIn(markdown: string) {
  let previousEnd = 0;
  return Array.from(markdown.matchAll(FENCE), (match) => {
    const [whole, margin = "", , language, body = ""] = match;
    const lead = markdown.slice(previousEnd, match.index);
    previousEnd = match.index + whole.length;
    return {
      language,
      line: markdown.slice(0, match.index).split("\n").length,
      lead,
      body: body.replace(new RegExp(`^${margin}`, "gm"), ""),
    };
  });
}
