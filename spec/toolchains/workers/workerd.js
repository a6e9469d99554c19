import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import workerd from "workerd";

const TIMEOUT = 60_000;

const configuration = (file, compatibilityDate) => `
using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "main", esModule = embed "${file}")],
    compatibilityDate = "${compatibilityDate}",
  ))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);
`;

/** Serves a bundled Worker on loopback while `use(origin)` runs. */
export async function withWorker(folder, file, compatibilityDate, use) {
  writeFileSync(join(folder, "config.capnp"), configuration(file, compatibilityDate));
  const server = spawn(workerd.default, ["serve", "config.capnp", "--control-fd=3"], {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    timeout: TIMEOUT,
  });
  const log = text(server.stderr);
  try {
    for await (const line of createInterface({ input: server.stdio[3] })) {
      return await use(`http://127.0.0.1:${JSON.parse(line).port}`);
    }
    throw new Error(`workerd did not start:\n${await log}`);
  } finally {
    server.kill();
  }
}
