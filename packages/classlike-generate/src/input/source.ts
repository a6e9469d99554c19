import { readFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { buffer } from "node:stream/consumers";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describeFailure, InputError } from "./error.js";

/** The bytes of a file, a URL or standard input. */
export interface Source {
  /** What messages call it. */
  readonly label: string;
  /** What its relative references start from. */
  readonly uri: string;
  readonly bytes: Uint8Array;
}

export const STANDARD_INPUT = "-";

const TIMEOUT_SECONDS = 60;

export function isRemote(uri: string): boolean {
  return /^https?:\/\//i.test(uri);
}

/** Reads what an argument of the command names. */
export async function readArgument(argument: string): Promise<Source> {
  if (isRemote(argument) || argument.startsWith("file://")) return readUri(argument);
  if (argument !== STANDARD_INPUT) return readLocal(argument);
  const uri = pathToFileURL(join(process.cwd(), STANDARD_INPUT)).href;
  return { label: "standard input", uri, bytes: await buffer(process.stdin) };
}

export async function readUri(uri: string): Promise<Source> {
  if (isRemote(uri)) return download(uri);
  try {
    return readLocal(relative(process.cwd(), fileURLToPath(uri)) || ".");
  } catch {
    throw new InputError(`${uri}: it names neither a file nor an http or https address`);
  }
}

async function readLocal(path: string): Promise<Source> {
  try {
    return { label: path, uri: pathToFileURL(path).href, bytes: await readFile(path) };
  } catch (thrown) {
    throw new InputError(`${path}: cannot read it: ${describeFailure(thrown)}`);
  }
}

async function download(url: string): Promise<Source> {
  try {
    const response = await fetch(url, {
      headers: { accept: "application/json, application/yaml;q=0.9, */*;q=0.5" },
      signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
    });
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
    return { label: url, uri: response.url, bytes };
  } catch (thrown) {
    throw new InputError(`${url}: cannot fetch it: ${describeFailure(thrown)}`);
  }
}
