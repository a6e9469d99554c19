import { formatPath } from "../../lib/errors/tree.js";
import { issuesOf } from "../support/engines.js";

/** The path and code of each issue, as in `"types[0].slot missing_key"`. */
export function placesOf(failure: Parameters<typeof issuesOf>[0]): string[] {
  return issuesOf(failure).map(({ path, code }) => `${formatPath(path) || "(root)"} ${code}`);
}
