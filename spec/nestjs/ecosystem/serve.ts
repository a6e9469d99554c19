import type { AddressInfo } from "node:net";
import type { INestApplication, ModuleMetadata } from "@nestjs/common";
import { Test } from "@nestjs/testing";
import { Client } from "../harness/client.js";

/** A client of an application that runs in this process, for the current `describe`. */
export function serve(metadata: ModuleMetadata, setUp?: (app: INestApplication) => unknown) {
  const client = Object.assign(new Client(), { warnings: [] as string[] });
  const logger = { log() {}, error() {}, warn: (text: string) => client.warnings.push(text) };
  let app: INestApplication;

  beforeAll(async () => {
    app = (await Test.createTestingModule(metadata).compile()).createNestApplication({ logger });
    setUp?.(app);
    await app.listen(0, "127.0.0.1");
    client.port = (app.getHttpServer().address() as AddressInfo).port;
  }, 60_000);

  afterAll(() => app.close());
  return client;
}
