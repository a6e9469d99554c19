export interface Received {
  readonly status: number;
  readonly headers: Headers;
  readonly text: string;
  /** The text, parsed if it is labelled as JSON. */
  readonly body: unknown;
}

/** Talks to a server on loopback. */
export class Client {
  port = 0;

  get(path: string, headers?: Record<string, string>): Promise<Received> {
    return this.send("GET", path, undefined, headers);
  }

  post(path: string, body?: unknown): Promise<Received> {
    return this.send("POST", path, body);
  }

  /** A string is sent as JSON text, a form as itself, and anything else as its JSON. */
  async send(
    method: string,
    path: string,
    content?: unknown,
    given?: Record<string, string>,
  ): Promise<Received> {
    const isJson = !(
      content === undefined ||
      content instanceof URLSearchParams ||
      content instanceof FormData
    );
    const response = await fetch(`http://127.0.0.1:${this.port}${path}`, {
      method,
      redirect: "manual",
      headers: { ...(isJson && { "content-type": "application/json" }), ...given },
      body: isJson && typeof content !== "string" ? JSON.stringify(content) : (content as BodyInit),
    });
    const { status, headers } = response;
    const text = await response.text();
    const body: unknown = /[/+]json/.test(headers.get("content-type") ?? "")
      ? JSON.parse(text)
      : text;
    return { status, headers, text, body };
  }
}

/** Each issue of a 400 as "path code". Throws on any other response. */
export function refusalOf({ status, body, text }: Received): string[] {
  if (status !== 400) throw new Error(`Expected a 400, got ${status}: ${text}`);
  const { issues } = body as { issues: { path: unknown[]; code: string }[] };
  return issues.map(({ path, code }) => `${path.join(".")} ${code}`.trim());
}
