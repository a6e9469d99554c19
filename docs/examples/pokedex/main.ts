import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { JsonMapperModule, withMappedSchemas } from "classlike/nestjs";
import { PokemonController } from "./controller.js";
import { Pokedex } from "./pokedex.js";

@Module({
  imports: [JsonMapperModule.forRoot({ naming: "snake_case", strict: true })],
  controllers: [PokemonController],
  providers: [Pokedex],
})
class PokedexModule {}

async function main(): Promise<void> {
  const app = await NestFactory.create(PokedexModule, { logger: ["warn", "error"] });

  const config = new DocumentBuilder().setTitle("Pokédex").setVersion("1").build();
  const document = withMappedSchemas(app, () => SwaggerModule.createDocument(app, config));
  SwaggerModule.setup("docs", app, document);

  await app.listen(process.env.PORT ?? 3000, "127.0.0.1");
  console.log(`The Pokédex is at ${await app.getUrl()}/docs`);
}

void main();
