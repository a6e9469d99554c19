import type { MiddlewareConsumer } from "@nestjs/common";
import type { JsonMapper } from "classlike";
import {
  type JsonMapperInterceptor,
  JsonMapperModule,
  type JsonMapperModuleOptions,
  type JsonMapperPipe,
} from "classlike/nestjs";
import { typeOf } from "../cases/exact.js";

declare const options: JsonMapperModuleOptions;
typeOf(options.coerce).is<boolean | undefined>();

JsonMapperModule.forRoot({ coerce: "form" });
JsonMapperModule.forRootAsync({ useFactory: () => ({ coerce: "form" }) });

declare const injected: ConstructorParameters<typeof JsonMapperPipe | typeof JsonMapperInterceptor>;
typeOf(injected[0]).is<JsonMapper>();

export class OwnModule extends JsonMapperModule {
  options = "its own";

  configure(consumer: MiddlewareConsumer): void {
    consumer.apply().forRoutes(this.options);
  }
}
