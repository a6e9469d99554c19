import { NestFactory } from "@nestjs/core";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { withMappedSchemas } from "classlike/nestjs";
import { AppModule } from "./app.module";
import metadata from "./metadata";

async function bootstrap() {
  const app = await NestFactory.create(AppModule, { logger: ["warn", "error"] });

  await SwaggerModule.loadPluginMetadata(metadata);
  const config = new DocumentBuilder().setTitle("Users").build();
  const document = withMappedSchemas(app, () => SwaggerModule.createDocument(app, config));
  SwaggerModule.setup("docs", app, document);

  await app.listen(0, "127.0.0.1");
  console.log(await app.getUrl());
}
void bootstrap();
