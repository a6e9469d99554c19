import { readFile } from "node:fs/promises";
import { resolve } from "node:path";

const DOWNLOAD_TIMEOUT_MS = 30_000;

const REASON_BY_CODE: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a directory",
  EACCES: "permission denied",
  ECONNREFUSED: "connection refused",
  ENOTFOUND: "no such host",
};

/** A file or URL that could not be read; the message is meant for the user. */
export class SourceError extends Error {
  constructor(location: string, cause: unknown) {
    super(`Cannot read ${location}: ${reasonFor(cause as NodeJS.ErrnoException)}`, { cause });
  }
}

export async function readSource(fileOrUrl: string): Promise<Uint8Array> {
  const isUrl = /^https?:\/\//i.test(fileOrUrl);
  // npm runs scripts in the package's root, and leaves the user's directory in INIT_CWD.
  const location = isUrl ? fileOrUrl : resolve(process.env.INIT_CWD ?? "", fileOrUrl);
  try {
    return await (isUrl ? download(location) : readFile(location));
  } catch (error) {
    throw new SourceError(location, error);
  }
}

async function download(url: string): Promise<Uint8Array> {
  const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`HTTP ${response.status} ${response.statusText}`);
  }
  return new Uint8Array(await response.arrayBuffer());
}

function reasonFor(error: NodeJS.ErrnoException): string {
  // fetch says only "fetch failed", and keeps the reason in `cause`.
  const { code = "", message } = (error.cause ?? error) as NodeJS.ErrnoException;
  return REASON_BY_CODE[code] ?? message;
}
