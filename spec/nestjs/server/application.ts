import type { AddressInfo, Server } from "node:net";
import {
  type INestApplication,
  type LoggerService,
  Module,
  type ModuleMetadata,
  type NestApplicationOptions,
} from "@nestjs/common";
import { type AbstractHttpAdapter, NestFactory } from "@nestjs/core";
import { parse } from "qs";
import type { Platform } from "./protocol.js";

/** Starts listening on loopback, and gives the port. */
export type Application = () => Promise<number>;

interface Settings extends NestApplicationOptions {
  /** Parse `a[b]=1` in a query string as `{a: {b: "1"}}`. */
  readonly nestedQueries?: boolean;
  readonly setUp?: (app: INestApplication) => unknown;
}

export const loggedErrors: string[] = [];
export const loggedWarnings: string[] = [];

const logger: LoggerService = {
  log() {},
  warn: (message: string, context?: string) =>
    context?.startsWith("JsonMapper") && loggedWarnings.push(message),
  error: (...parts: unknown[]) => loggedErrors.push(parts.join(" ")),
};

export const usualOptions = { logger, abortOnError: false };

export function moduleOf(metadata: ModuleMetadata) {
  @Module(metadata)
  class TestModule {}
  return TestModule;
}

export function application(metadata: ModuleMetadata, settings: Settings = {}): Application {
  return async () => {
    const { nestedQueries = false, setUp, ...options } = settings;
    const adapter = await createAdapter(process.argv[2] as Platform, nestedQueries);
    const app = await NestFactory.create(moduleOf(metadata), adapter, {
      ...usualOptions,
      ...options,
    });
    await setUp?.(app);
    // A test may block its client for longer than the default, and then meet a closing socket.
    app.getHttpServer().keepAliveTimeout = 0;
    await app.listen(0, "127.0.0.1");
    return portOf(app.getHttpServer());
  };
}

export function portOf(server: Server): number {
  return (server.address() as AddressInfo).port;
}

async function createAdapter(
  platform: Platform,
  nestedQueries: boolean,
): Promise<AbstractHttpAdapter> {
  if (platform === "fastify") {
    const { FastifyAdapter } = await import("@nestjs/platform-fastify");
    // Fastify 5.5 moved this option.
    const router = { querystringParser: (text: string) => parse(text) };
    const isOld = /^(4|5\.[0-4])\./.test(new FastifyAdapter().getInstance().version);
    return new FastifyAdapter(nestedQueries ? (isOld ? router : { routerOptions: router }) : {});
  }
  const { ExpressAdapter } = await import("@nestjs/platform-express");
  const adapter = new ExpressAdapter();
  // Express 4 nests by default.
  adapter.set("query parser", nestedQueries ? "extended" : "simple");
  return adapter;
}
