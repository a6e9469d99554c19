// Which classes and pipes an application has. `DiscoveryService` lists providers and controllers,
// but not the enhancers that Nest has built for them, and needs a module of its own imported.
import type { ApplicationConfig, ModulesContainer } from "@nestjs/core";
import { type Class, isClass } from "../../model/type.js";

export function controllersIn(modules: ModulesContainer): Class<object>[] {
  return [...modules.values()]
    .flatMap(({ controllers }) => [...controllers.keys()] as unknown[])
    .filter(isClass);
}

/** Gateways and resolvers are among these. */
export function providerClassesIn(modules: ModulesContainer): Class<object>[] {
  const wrappers = [...modules.values()].flatMap(({ providers }) => [...providers.values()]);
  return [...new Set(wrappers.map(({ metatype }): unknown => metatype).filter(isClass))];
}

/** The pipes, guards and so on that Nest has built from classes that decorators name. */
export function enhancersIn(modules: ModulesContainer): [token: unknown, instance: unknown][] {
  return [...modules.values()].flatMap(({ injectables }) =>
    Array.from(injectables, ([token, { instance }]): [unknown, unknown] => [token, instance]),
  );
}

/** A request-scoped one is not built yet: it has its class and no fields, or is an empty object. */
export function globalPipesOf(config: ApplicationConfig): unknown[] {
  const scoped = config.getGlobalRequestPipes().map(({ instance }): unknown => instance ?? {});
  return [...config.getGlobalPipes(), ...scoped];
}

/** Outermost first. */
export function globalInterceptorsOf(config: ApplicationConfig): unknown[] {
  return [...config.getGlobalInterceptors(), ...config.getGlobalRequestInterceptors()];
}
