import {
  Dependencies,
  type DynamicModule,
  type FactoryProvider,
  type MiddlewareConsumer,
  Module,
  type NestModule,
  type OnModuleInit,
} from "@nestjs/common";
import {
  APP_PIPE,
  ApplicationConfig,
  type HttpAdapterHost,
  ModuleRef,
  ModulesContainer,
} from "@nestjs/core";
import type { Coercion } from "../codec/scope.js";
import { JsonMapper } from "../mapper/mapper.js";
import { assertOptions, FLAG, FUNCTION } from "../model/option-rules.js";
import type { ServiceToken } from "../model/type.js";
import { Audit, findIsolated } from "./audit/audit.js";
import { type PlacedFinding, report } from "./audit/finding.js";
import { checkTypes } from "./audit/types.js";
import { handlersIn, isOptIn } from "./handler.js";
import { JsonMapperInterceptor } from "./interceptor.js";
import { beforeFilters } from "./internals/filters.js";
import { afterGuards } from "./internals/guards.js";
import { onIsolatedMicroservice } from "./internals/hybrid.js";
import { parseAsJson } from "./internals/platform.js";
import { takeOverSerializeOptions } from "./internals/serializer.js";
import {
  type JsonMapperModuleAsyncOptions,
  type JsonMapperModuleOptions,
  MODULE_OPTIONS,
} from "./options.js";
import { MERGE_PATCH_TYPE } from "./request/merge-patch.js";
import { JsonMapperPipe } from "./request/pipe.js";
import { mapExceptionBody } from "./response/exceptions.js";

/** Maps the arguments and results of every controller, and provides `JsonMapper` to every module. */
export class JsonMapperModule implements NestModule, OnModuleInit {
  /** Import this once, in the root module. */
  static forRoot(options: JsonMapperModuleOptions<Coercion> = {}): DynamicModule {
    return JsonMapperModule.forRootAsync({ useFactory: () => options });
  }

  /** `forRoot`, with options that come from other providers. */
  static forRootAsync(options: JsonMapperModuleAsyncOptions<Coercion>): DynamicModule {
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

  /** What is found before the audit waits for it, so that there is one list. */
  #early: PlacedFinding[] | undefined = [];
  readonly #options: JsonMapperModuleOptions<Coercion>;
  readonly #adapterHost: HttpAdapterHost;

  /** Nest calls this. */
  constructor(
    private readonly mapper: JsonMapper,
    private readonly modules: ModulesContainer,
    private readonly config: ApplicationConfig,
    interceptor: JsonMapperInterceptor,
    options: JsonMapperModuleOptions<Coercion> = {},
  ) {
    this.#options = options;
    // Not a parameter, since a subclass may pass on only the first four.
    this.#adapterHost = interceptor["adapterHost"];
    // Text must be written last. Nest adds each APP_INTERCEPTOR later than this, and so further in.
    config.addGlobalInterceptor(interceptor);
    onIsolatedMicroservice(modules, () => this.#report(findIsolated(handlersIn(modules))));
  }

  /** Nest calls this. It is the first moment at which an application is sure to have its server. */
  configure(consumer: MiddlewareConsumer): void;
  configure(): void {
    const adapter = this.#adapterHost.httpAdapter;
    beforeFilters(adapter, (thrown) => mapExceptionBody(thrown, this.mapper));
    const all = handlersIn(this.modules).flatMap((handler) => handler.arguments);
    if (all.some(({ patched }) => patched)) parseAsJson(adapter, MERGE_PATCH_TYPE);
  }

  /**
   * Audits the handlers. Throws a `DefinitionError` if one names a type with a mistake, or under
   * `strict` if the audit finds anything.
   */
  onModuleInit(): void {
    const handlers = handlersIn(this.modules);
    checkTypes(handlers, this.mapper);
    for (const handler of handlers) {
      if (!isOptIn(handler)) takeOverSerializeOptions(handler, "class");
      if (handler.transports.every((transport) => transport === "http")) continue;
      afterGuards(handler.owner, (thrown) => mapExceptionBody(thrown, this.mapper));
    }

    const audit = new Audit(this.mapper, this.#options, this.modules, this.config);
    const findings = [...audit.of(handlers), ...(this.#early ?? [])];
    this.#early = undefined;
    this.#report(findings);
  }

  #report(findings: readonly PlacedFinding[]): void {
    if (this.#early) this.#early.push(...findings);
    else report(findings, this.#options.strict === true);
  }
}

Module({})(JsonMapperModule);
Dependencies(
  JsonMapper,
  ModulesContainer,
  ApplicationConfig,
  JsonMapperInterceptor,
  MODULE_OPTIONS,
)(JsonMapperModule);

function createMapper(
  options: JsonMapperModuleOptions<Coercion>,
  container: ModuleRef,
): JsonMapper {
  const { exceptionFactory, strict, ...mapperOptions } = options;
  const rules = { exceptionFactory: FUNCTION, strict: FLAG };
  assertOptions("JsonMapperModule", { exceptionFactory, strict }, rules);
  const inject = (token: ServiceToken) => container.get<unknown>(token, { strict: false });
  return new JsonMapper({ inject, ...mapperOptions });
}
