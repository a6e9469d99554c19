import { BadRequestException, HttpStatus } from "@nestjs/common";
import type { Issue } from "../../errors/issue.js";
import type { MappingError } from "../../errors/mapping-error.js";
import { toSentence } from "../../errors/sentence.js";

/** A 400 in the shape that `ValidationPipe` gives it, with the issues beside their sentences. */
export class BadInputException extends BadRequestException {
  /** Throw one where a handler maps the client's data itself, as with `mapper.fromJSON`. */
  constructor(cause: MappingError) {
    const [message, issues] = [cause.issues.map(toSentence), cause.issues.map(asSent)];
    super({ statusCode: HttpStatus.BAD_REQUEST, error: "Bad Request", message, issues }, { cause });
  }
}

/** Clients compare an `invalid_type` issue as a whole, so it goes out without its `params`. */
function asSent(issue: Issue): Issue {
  return issue.code === "invalid_type" ? { ...issue } : issue;
}
