// A microservice that is connected without `inheritAppConfig` gets no global pipe or interceptor.
// Nest tells no module of it, so the call itself is watched.
import { ModulesContainer, NestApplication } from "@nestjs/core";

const listeners = new WeakMap<ModulesContainer, () => void>();
let isWatching = false;

export function onIsolatedMicroservice(modules: ModulesContainer, listener: () => void): void {
  listeners.set(modules, listener);
  if (isWatching) return;
  isWatching = true;

  const { prototype } = NestApplication;
  const connect = Reflect.get(prototype, "connectMicroservice");
  prototype.connectMicroservice = function (this: NestApplication, options, hybridOptions) {
    if (!hybridOptions?.inheritAppConfig) listeners.get(this.get(ModulesContainer))?.();
    return connect.call(this, options, hybridOptions);
  };
}
