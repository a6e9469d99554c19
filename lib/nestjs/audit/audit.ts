import type { ApplicationConfig, ModulesContainer } from "@nestjs/core";
import type { ObjectShape } from "../../codec/codec.js";
import type { Coercion } from "../../codec/scope.js";
import type { JsonMapper } from "../../mapper/mapper.js";
import { modelOf } from "../../model/class-model.js";
import { type Class, nameOf } from "../../model/type.js";
import { codecOf, objectsIn, withAnyArguments } from "../codecs.js";
import { isMappedClass } from "../declarations.js";
import { type Handler, isOptIn, type MappedArgument } from "../handler.js";
import { isJsonMapperInterceptor } from "../interceptor.js";
import { TransformerStorage } from "../internals/class-transformer.js";
import { globalInterceptorsOf } from "../internals/container.js";
import { returnTypeOf, type Transport } from "../internals/routes.js";
import { maySerialize, serializeOptionsOf } from "../internals/serializer.js";
import { documentedResponse } from "../internals/swagger.js";
import type { JsonMapperModuleOptions } from "../options.js";
import { isJsonMapperPipe } from "../request/pipe.js";
import { findUnchecked } from "./arguments.js";
import type { Finding, PlacedFinding } from "./finding.js";
import {
  findIgnoredDecorators,
  findIgnoredDefaults,
  findIgnoredOptions,
  findIgnoredRules,
  findRulesBeyondPatch,
} from "./ignored.js";
import { Pipes } from "./pipes.js";
import { mistakesIn, resultOf, shapesOf } from "./types.js";
import { findMappedInside, findNestDerivation, isUserClass, type Verb } from "./unmoved.js";

/** Finds what the handlers of an application leave unchecked, or ask for in vain. */
export class Audit {
  readonly #pipes: Pipes;
  readonly #transformer = new TransformerStorage();

  constructor(
    private readonly mapper: JsonMapper,
    private readonly options: JsonMapperModuleOptions<Coercion>,
    modules: ModulesContainer,
    private readonly config: ApplicationConfig,
  ) {
    this.#pipes = new Pipes(modules, config);
  }

  of(handlers: readonly Handler[]): PlacedFinding[] {
    const findings = handlers.flatMap((handler) =>
      this.#ofHandler(handler).map((finding) => ({ ...finding, where: handler.name })),
    );
    const known = new Set(findings.map(({ problem }) => problem));
    return [...findings, ...this.#ofOtherClasses(handlers).filter((it) => !known.has(it.problem))];
  }

  #ofHandler(handler: Handler): Finding[] {
    const findings = this.#ofUnmappedArguments(handler);
    const mistakes = mistakesIn(() => {
      for (const each of handler.arguments) findings.push(...this.#ofMappedArgument(handler, each));
      findings.push(...this.#ofResult(handler));
    }, handler);
    const ofMistakes = mistakes.map(({ where, problem, fix }) => ({
      problem: `uses a type with a mistake, at ${where}: ${problem}`,
      fix,
    }));
    return [...findings, ...ofMistakes];
  }

  /**
   * An `async` handler names no class. So any class may rely on class-transformer, if an
   * interceptor or its own `toJSON` can have called that.
   */
  #ofOtherClasses(handlers: readonly Handler[]): PlacedFinding[] {
    const interceptors = handlers.flatMap((handler) => handler.interceptors);
    const isSerialized = [...globalInterceptorsOf(this.config), ...interceptors].some(maySerialize);
    return this.#transformer.classes
      .filter(isMappedClass)
      .filter((type) => isSerialized || "toJSON" in type.prototype)
      .flatMap((type) => findIgnoredDecorators(modelOf(type), this.#transformer))
      .map((finding) => ({ ...finding, where: "The application" }));
  }

  #ofUnmappedArguments(handler: Handler): Finding[] {
    const transport = handler.transports[0] as Transport;
    return handler.parameters
      .filter(({ index }) => !handler.arguments.some((argument) => argument.index === index))
      .flatMap((parameter) => {
        const pipes = this.#pipes.of(handler, parameter);
        return findUnchecked({ parameter, transport, pipes, transformer: this.#transformer });
      });
  }

  #ofMappedArgument(handler: Handler, argument: MappedArgument): Finding[] {
    if (isOptIn(handler) && !bringsPipe(handler, argument)) {
      const problem = "takes a mapped class, which is not checked in a gateway or a resolver.";
      return [{ problem, fix: "Write @UsePipes(JsonMapperPipe) on it." }];
    }
    const pipes = this.#pipes.of(handler, argument);
    const codec = codecOf(this.mapper, "read", argument);
    const shapes = objectsIn(codec);
    return [
      ...this.#ofClasses(shapes, "takes"),
      ...findIgnoredRules(shapes, pipes),
      ...findRulesBeyondPatch(codec),
      ...(shapes.length > 0 ? pipes.validation : []).flatMap((pipe) =>
        findIgnoredOptions(pipe, argument.isFromHeaders ? [] : shapes, this.options),
      ),
    ];
  }

  #ofResult(handler: Handler): Finding[] {
    const { owner, key, method, returnedClass, response } = handler;
    if (isOptIn(handler) && !handler.interceptors.some(isJsonMapperInterceptor)) {
      // GraphQL sends just the fields of its own schema.
      if (!returnedClass || !handler.transports.includes("ws")) return [];
      const name = nameOf(returnedClass);
      const problem = `returns ${name}, which a gateway sends with all its members.`;
      return [{ problem, fix: `Write @JsonResponse(${name}) on it.` }];
    }

    const documented = documentedResponse(handler, handler.successStatus)?.type;
    const serialized = serializeOptionsOf(owner, method).type;
    const stated = [returnTypeOf(owner, key), serialized, documented];
    const isForSerializer = isUserClass(serialized) && !isMappedClass(serialized);
    const shapes = [
      ...shapesOf(this.mapper, "write", resultOf(handler)),
      ...(response || !isMappedClass(documented) ? [] : this.#written(documented, handler)),
    ];
    const interceptors = [...globalInterceptorsOf(this.config), ...handler.interceptors];
    return [
      ...(response ? [] : stated).flatMap((type) => findNestDerivation(type, "returns")),
      ...(isForSerializer ? findMappedInside(serialized, "returns", this.#transformer) : []),
      ...this.#ofClasses(shapes, "returns"),
      ...interceptors.flatMap((interceptor) => findIgnoredDefaults(interceptor, shapes)),
    ];
  }

  #ofClasses(shapes: readonly ObjectShape[], verb: Verb): Finding[] {
    return shapes.flatMap(({ source: { model } }) => {
      const derived = findNestDerivation(model.type, verb);
      // Each decorator that Nest's helper has copied would be a finding too, with the wrong fix.
      return derived.length > 0 ? derived : findIgnoredDecorators(model, this.#transformer);
    });
  }

  #written(type: Class, { groups }: Handler): ObjectShape[] {
    return shapesOf(this.mapper, "write", [{ type: withAnyArguments(type), groups }]);
  }
}

/** For a microservice that was connected with none of the application's pipes and interceptors. */
export function findIsolated(handlers: readonly Handler[]): PlacedFinding[] {
  const mapsItself = (handler: Handler) =>
    handler.interceptors.some(isJsonMapperInterceptor) &&
    handler.arguments.every((argument) => bringsPipe(handler, argument));
  return handlers
    .filter((handler) => handler.transports.includes("rpc") && !mapsItself(handler))
    .map(({ name }) => ({
      where: name,
      problem: "is in a hybrid application, where its payload is not checked nor its reply mapped.",
      fix: "Write app.connectMicroservice(options, { inheritAppConfig: true }).",
    }));
}

function bringsPipe(handler: Handler, argument: MappedArgument): boolean {
  return handler.pipesFor(argument).some(isJsonMapperPipe);
}
