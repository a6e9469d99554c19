import { brandError } from "./brand.js";
import type { Issue } from "./issue.js";
import { drawIssues } from "./tree.js";

/** The data does not fit its type. `issues` has every problem; `message` draws them as a tree. */
export class MappingError extends Error {
  /** Every problem found, up to `limits.maxIssues`. */
  readonly issues: readonly Issue[];

  /** @param headline What could not be done, such as "Cannot read Pokemon". */
  constructor(headline: string, issues: readonly Issue[]) {
    super(drawIssues(headline, issues));
    this.issues = issues;
  }
}

brandError(MappingError, "MappingError");
