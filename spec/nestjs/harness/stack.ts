import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Answer, Command, Platform } from "../server/protocol.js";
import { Client } from "./client.js";
import { type Format, installedVersion, type NestVersion, stage } from "./stage.js";

export interface StackOptions {
  readonly version: NestVersion;
  readonly platform: Platform;
  readonly format: Format;
}

const START_TIMEOUT = 120_000;

/** A Node process with one version of Nest. Jest itself cannot load Nest 12, which is ESM. */
export class Stack {
  #folder = "";
  #server!: ChildProcess;

  /** Call it in a `describe`, which the process then lives for. */
  constructor(readonly options: StackOptions) {
    beforeAll(async () => {
      this.#folder = mkdtempSync(join(tmpdir(), "classlike-nestjs-"));
      stage(this.#folder, options.version, options.format);
      const main = this.pathOf("spec/nestjs/server/main.js");
      this.#server = fork(main, [options.platform], { execArgv: [] });
      await this.#ask({ kind: "errors" });
    }, START_TIMEOUT);

    afterAll(() => {
      // A signal would end it before it has written NODE_V8_COVERAGE.
      if (this.#server.connected) this.#server.disconnect();
      rmSync(this.#folder, { recursive: true, force: true });
    });
  }

  /** Where a file of the repository is, once compiled. */
  pathOf(file: string): string {
    return join(this.#folder, "project", file);
  }

  /** Starts an export of a file in apps/, and gives its port. */
  start(file: string, name = "app"): Promise<number> {
    return this.#ask({ kind: "start", file, name }) as Promise<number>;
  }

  /** A client of an application that starts before the tests of the current `describe`. */
  serve(file: string, name?: string): Client {
    const client = new Client();
    beforeAll(async () => (client.port = await this.start(file, name)), START_TIMEOUT);
    return client;
  }

  /** The errors that Nest has logged since the last call. */
  loggedErrors(): Promise<string> {
    return this.#ask({ kind: "errors" }) as Promise<string>;
  }

  /** The warnings that the library has logged since the last call. */
  loggedWarnings(): Promise<string[]> {
    return this.#ask({ kind: "warnings" }) as Promise<string[]>;
  }

  /** The warnings that the module logs while an application starts. */
  async warningsOf(file: string, name: string): Promise<string[]> {
    await this.loggedWarnings();
    await this.start(file, name);
    return this.loggedWarnings();
  }

  /** Whether its Nest is this version or a later one. */
  isAtLeast(version: string): boolean {
    const own = installedVersion(this.options.version);
    return own.localeCompare(version, "en", { numeric: true }) >= 0;
  }

  async #ask(command: Command): Promise<unknown> {
    const ended = new AbortController();
    const onExit = (code: number | null, signal: string | null) =>
      ended.abort(`The server has ended with ${signal ?? code}.`);
    this.#server.once("exit", onExit).send(command);
    const [answer] = (await once(this.#server, "message", { signal: ended.signal })) as [Answer];
    this.#server.off("exit", onExit);
    if ("error" in answer) throw new Error(answer.error);
    return answer.value;
  }
}
