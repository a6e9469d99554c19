import {
  Dependencies,
  type DynamicModule,
  type FactoryProvider,
  Module,
  type OnModuleInit,
} from "@nestjs/common";
import { APP_PIPE, ApplicationConfig, ModuleRef, ModulesContainer } from "@nestjs/core";
import { JsonMapper } from "../mapper/mapper.js";
import { assertOptions, FUNCTION } from "../model/option-rules.js";
import type { ServiceToken } from "../model/type.js";
import { handlersIn } from "./handler.js";
import { JsonMapperInterceptor } from "./interceptor.js";
import {
  type JsonMapperModuleAsyncOptions,
  type JsonMapperModuleOptions,
  MODULE_OPTIONS,
} from "./options.js";
import { JsonMapperPipe } from "./request/pipe.js";
import { checkTypes, warnOfMissingTypes } from "./start-up-check.js";

/** Maps the arguments and results of every controller, and provides `JsonMapper` to every module. */
export class JsonMapperModule implements OnModuleInit {
  /** Import this once, in the root module. */
  static forRoot(options: JsonMapperModuleOptions = {}): DynamicModule {
    return JsonMapperModule.forRootAsync({ useFactory: () => options });
  }

  /** `forRoot`, with options that come from other providers. */
  static forRootAsync(options: JsonMapperModuleAsyncOptions): DynamicModule {
    const { imports, inject } = options;
    const useFactory = options.useFactory as FactoryProvider["useFactory"];
    return {
      module: JsonMapperModule,
      global: true,
      imports,
      providers: [
        { provide: MODULE_OPTIONS, inject, useFactory },
        { provide: JsonMapper, inject: [MODULE_OPTIONS, ModuleRef], useFactory: createMapper },
        { provide: APP_PIPE, useClass: JsonMapperPipe },
        JsonMapperInterceptor,
      ],
      exports: [JsonMapper, MODULE_OPTIONS],
    };
  }

  /** Nest calls this. */
  constructor(
    private readonly mapper: JsonMapper,
    private readonly modules: ModulesContainer,
    config: ApplicationConfig,
    interceptor: JsonMapperInterceptor,
  ) {
    // Text must be written last. Nest adds each APP_INTERCEPTOR later than this, and so further in.
    config.addGlobalInterceptor(interceptor);
  }

  /** Throws a `DefinitionError` if a handler names a type with a mistake. */
  onModuleInit(): void {
    const handlers = handlersIn(this.modules);
    checkTypes(handlers, this.mapper);
    warnOfMissingTypes(handlers);
  }
}

Module({})(JsonMapperModule);
Dependencies(
  JsonMapper,
  ModulesContainer,
  ApplicationConfig,
  JsonMapperInterceptor,
)(JsonMapperModule);

function createMapper(options: JsonMapperModuleOptions, container: ModuleRef): JsonMapper {
  const { exceptionFactory, ...mapperOptions } = options;
  assertOptions("JsonMapperModule", { exceptionFactory }, { exceptionFactory: FUNCTION });
  const inject = (token: ServiceToken) => container.get<unknown>(token, { strict: false });
  return new JsonMapper({ inject, ...mapperOptions });
}
