import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export const NO_EVAL = "script-src 'self'";
export const WITH_EVAL = "script-src 'self' 'unsafe-eval'";

const PAGE = '<!doctype html><meta charset="utf-8"><script type="module" src="page.js"></script>';

/**
 * Runs a bundle in a page whose response carries `policy` as its Content-Security-Policy.
 * @returns {Promise<{printed: string, violations: string[], canEval: boolean}>}
 */
export async function visit(folder, file, policy) {
  const server = await serve(policy, {
    "/": ["text/html", PAGE],
    "/page.js": ["text/javascript", readFileSync(join(import.meta.dirname, "page.js"))],
    "/program.js": ["text/javascript", readFileSync(join(folder, file))],
  });
  try {
    return await load(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close();
  }
}

async function serve(policy, routes) {
  const server = createServer(({ url }, response) => {
    if (!Object.hasOwn(routes, url)) return response.writeHead(404).end();
    const [type, body] = routes[url];
    response.writeHead(200, { "Content-Type": type, "Content-Security-Policy": policy }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Runs `action` on a new page of a browser that can reach only this machine. */
export async function withPage(action) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // Left alone, the browser looks up its vendor's hosts at every start.
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-quic"],
  });
  try {
    return await action(await browser.newPage());
  } finally {
    await browser.close();
  }
}

function load(url) {
  return withPage(async (page) => {
    let printed = "";
    page.on("console", (message) => {
      if (message.type() === "log") printed += `${message.text()}\n`;
    });
    await page.goto(url);
    const { error, ...outcome } = JSON.parse(await page.locator("output").textContent());
    if (error) throw new Error(error);
    return { printed, ...outcome };
  });
}

function findChromium() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const found = process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM to its path.");
  return found;
}
