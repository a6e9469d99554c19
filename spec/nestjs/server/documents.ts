import type { INestApplication } from "@nestjs/common";

/** As `SwaggerModule.setup`, with no pages: under Fastify, Swagger 7.0 needs a package for them. */
export function serveDocument(path: string, app: INestApplication, document: object): void {
  const adapter = app.getHttpAdapter();
  adapter.get(`/${path}-json`, (_request, response) => void adapter.reply(response, document));
}
