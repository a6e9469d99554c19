import { Body, Controller, Module, Post, Query } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { JsonBody, JsonMapperModule } from "classlike/nestjs";

test("an argument whose type the compiler did not record gets a warning at start-up", async () => {
  class Routes {
    bare() {}
    declared() {}
    named() {}
  }
  // Called as functions, decorators record no types, just as under tsx.
  const parameters = { bare: Body(), declared: JsonBody([String]), named: Query("id") };
  for (const [key, parameter] of Object.entries(parameters)) {
    parameter(Routes.prototype, key, 0);
    Post(key)(Routes.prototype, key, Object.getOwnPropertyDescriptor(Routes.prototype, key)!);
  }
  Controller()(Routes);

  @Module({ imports: [JsonMapperModule.forRoot()], controllers: [Routes] })
  class Application {}

  const warnings: string[] = [];
  const logger = { log() {}, error() {}, warn: (message: string) => warnings.push(message) };
  await (await NestFactory.createApplicationContext(Application, { logger })).close();
  expect(warnings).toEqual([expect.stringMatching(/^Routes\.bare has .* not checked/)]);
});
