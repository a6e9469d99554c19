import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { readManual, repositoryRoot } from "./page.js";

const CODE_BLOCK = /^ *(`{3,})[^]*?^ *\1$/gm;
const LOCAL_LINK = /\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g;
const HEADING = /^#+ (.+)$/gm;

const pages = new Map(
  Array.from(readManual(), ([page, markdown]) => [page, markdown.replace(CODE_BLOCK, "")]),
);

/** As GitHub makes them. */
function anchorsOf(page: string): string[] {
  return Array.from(pages.get(page)?.matchAll(HEADING) ?? [], ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each([...pages.keys()])("each link in %s leads to a file, and to its heading", (page) => {
  const broken = [...(pages.get(page)?.matchAll(LOCAL_LINK) ?? [])].filter(([, path, anchor]) => {
    const target = path ? posix.join(posix.dirname(page), path) : page;
    return anchor ? !anchorsOf(target).includes(anchor) : !existsSync(join(repositoryRoot, target));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
