import { BadRequestException, HttpStatus } from "@nestjs/common";
import type { Issue } from "../../errors/issue.js";
import type { MappingError } from "../../errors/mapping-error.js";
import { formatPath } from "../../errors/tree.js";

/** A 400 in the shape that `ValidationPipe` gives it, with the issues beside their sentences. */
export class BadInputException extends BadRequestException {
  /** Throw one where a handler maps the client's data itself, as with `mapper.patch`. */
  constructor(cause: MappingError) {
    const { issues } = cause;
    const message = issues.map(toSentence);
    super({ statusCode: HttpStatus.BAD_REQUEST, error: "Bad Request", message, issues }, { cause });
  }
}

function toSentence({ path, message }: Issue): string {
  return path.length > 0 ? `${formatPath(path)}: ${message}` : message;
}
