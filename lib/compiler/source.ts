let functionsBuilt = 0;
let isForbidden = false;

/** Whether it is still worth writing code: false once the runtime has refused to run some. */
export function mayGenerateCode(): boolean {
  return !isForbidden;
}

/**
 * The body of one generated function. Values reach it as constants, and a user's text only through
 * `quote`, so nothing that a user wrote is ever read as code.
 */
export class Source {
  readonly #lines: string[] = [];
  readonly #constants = new Map<unknown, string>();
  #names = 0;

  add(...lines: string[]): void {
    this.#lines.push(...lines);
  }

  /** `head { … }`, around what `emitBody` adds. */
  block(head: string, emitBody: () => void): void {
    this.add(`${head} {`);
    emitBody();
    this.add("}");
  }

  branch(condition: string, emitThen: () => void, emitElse: () => void): void {
    this.block(`if (${condition})`, emitThen);
    this.block("else", emitElse);
  }

  /** A new variable name. */
  local(stem: string): string {
    return `${stem}${this.#names++}`;
  }

  /** Declares a new variable, and returns its name. */
  variable(stem: string, value = "undefined"): string {
    const name = this.local(stem);
    this.#lines.push(`let ${name} = ${value};`);
    return name;
  }

  /** The name under which the code sees `value`. */
  constant(value: unknown, stem: string): string {
    const name = this.#constants.get(value) ?? this.local(stem);
    this.#constants.set(value, name);
    return name;
  }

  /** Code that calls one of the library's functions. */
  call(callee: (...args: never) => unknown, ...args: string[]): string {
    return `${this.constant(callee, "call")}(${args.join(", ")})`;
  }

  /** The function, or undefined where the runtime forbids generating code. */
  build<F>(signature: string, prologue = ""): F | undefined {
    if (isForbidden) return undefined;
    const code = [
      // V8 lets equal sources share their type feedback, which would slow both functions down.
      `"use strict"; // ${functionsBuilt++}`,
      // In parentheses, it is compiled at once and so is parsed only once.
      `return (function ${signature} {`,
      prologue,
      ...this.#lines,
      "});",
    ].join("\n");
    let factory;
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is the point
      factory = new Function(...this.#constants.values(), code) as (...constants: unknown[]) => F;
    } catch (error) {
      if ((error as Error).name === "SyntaxError" || (error as Error).name === "RangeError")
        throw error;
      isForbidden = true;
      return undefined;
    }
    return factory(...this.#constants.keys());
  }
}
