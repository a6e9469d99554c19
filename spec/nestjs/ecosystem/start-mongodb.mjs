// Jest's global set-up: a MongoDB server on loopback, whose address is then in MONGODB_URL.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findProgram } from "../../../scripts/conda-forge.mjs";

const MONGOD = { name: "mongod", packageName: "mongodb", major: 8, variable: "MONGOD" };

export default async function startMongoDB() {
  const [program, port] = [findProgram(MONGOD), await freePort()];
  const data = mkdtempSync(join(tmpdir(), "classlike-mongodb-"));
  const address = ["--bind_ip", "127.0.0.1", "--port", String(port), "--nounixsocket"];
  const server = spawn(program, ["--dbpath", data, ...address]);
  process.once("exit", () => {
    server.kill("SIGKILL");
    rmSync(data, { recursive: true, force: true, maxRetries: 5 });
  });

  await untilListening(server);
  // The server must not keep Jest from ending.
  for (const handle of [server, server.stdout, server.stderr]) handle.unref();
  process.env.MONGODB_URL = `mongodb://127.0.0.1:${port}`;
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

function untilListening(server) {
  let log = "";
  return new Promise((resolve, reject) => {
    server.on("error", reject);
    server.on("close", () => reject(new Error(`MongoDB did not start:\n${log}`)));
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (chunk) => {
        log += chunk;
        if (log.includes("Waiting for connections")) resolve();
      });
    }
  });
}
