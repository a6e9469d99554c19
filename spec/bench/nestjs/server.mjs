// Serves one contender's module on loopback, tells the parent its port, and ends with the parent.
import { createRequire } from "node:module";
import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";

const BODY_LIMIT = 2 ** 20;

const require = createRequire(import.meta.url);
const [platform, modulePath] = process.argv.slice(2);
const { imports, EchoController } = require(modulePath);

class EchoModule {}
Module({ imports, controllers: [EchoController] })(EchoModule);

async function createApp(options) {
  if (platform === "Fastify") {
    const { FastifyAdapter } = require("@nestjs/platform-fastify");
    return NestFactory.create(EchoModule, new FastifyAdapter({ bodyLimit: BODY_LIMIT }), options);
  }
  const app = await NestFactory.create(EchoModule, options);
  return app.useBodyParser("json", { limit: BODY_LIMIT });
}

const app = await createApp({ logger: ["error"] });
await app.listen(0, "127.0.0.1");
process.on("disconnect", () => process.exit());
process.send(app.getHttpServer().address().port);
