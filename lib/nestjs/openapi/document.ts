import type { INestApplicationContext } from "@nestjs/common";
import { ModulesContainer } from "@nestjs/core";
import type { JsonSchema } from "../../json/schema.js";
import { JsonMapper } from "../../mapper/mapper.js";
import { checkTypes, hasSoundTypes } from "../audit/types.js";
import { type Handler, handlersIn } from "../handler.js";
import { metadata, type MetadataEntry, withTemporaryMetadata } from "../internals/metadata.js";
import { withParamTypes } from "../internals/routes.js";
import { API_CONSUMES, withMappedClassesBlank } from "../internals/swagger.js";
import { MERGE_PATCH_TYPE } from "../request/merge-patch.js";
import { Blanks } from "./blanks.js";
import { Components } from "./components.js";
import { parameterMetadata } from "./parameters.js";
import { responseMetadata } from "./responses.js";

/** The part of an OpenAPI document that matters here, so that Swagger need not be installed. */
interface Document {
  openapi: string;
  components?: { schemas?: Record<string, unknown> };
}

/**
 * Creates an OpenAPI document whose bodies, parameters and responses are described by `@Prop`.
 *
 * @param createDocument `() => SwaggerModule.createDocument(app, config)`. It is called twice.
 */
export function withMappedSchemas<D extends Document>(
  app: INestApplicationContext,
  createDocument: () => D,
): D {
  const mapper = app.get(JsonMapper);
  const routes = handlersIn(app.get(ModulesContainer)).filter(({ transports }) =>
    transports.includes("http"),
  );
  checkTypes(routes, mapper);
  // Any other mistake is the audit's to report, and keeps no application from starting.
  const handlers = routes.filter((handler) => hasSoundTypes(handler, mapper));
  const create = (components: Components) => {
    const entries = handlers.flatMap((handler) => metadataOf(handler, components));
    const [document, met] = withTemporaryMetadata(entries, () =>
      withMappedClassesBlank(createDocument),
    );
    const schemas = (document.components?.schemas ?? {}) as Record<string, JsonSchema>;
    return { document, blanks: new Blanks(met, schemas) };
  };

  // A draft shows the version of OpenAPI, and the names that Swagger gives to other classes.
  const draft = create(new Components(mapper, "3.0", {}));
  const components = new Components(mapper, draft.document.openapi, draft.blanks.otherSchemas);
  const { document, blanks } = create(components);
  return components.finish(...blanks.replaceIn(document, components));
}

function metadataOf(handler: Handler, components: Components): MetadataEntry[] {
  // Swagger would describe a mapped class itself. It skips an argument of type Object.
  const hidden = handler.arguments.map(({ index }) => [index, Object] as const);
  return [
    withParamTypes(handler.owner.prototype as object, handler.key, hidden),
    parameterMetadata(handler, components),
    ...mediaTypeMetadata(handler),
    ...responseMetadata(handler, components),
  ];
}

function mediaTypeMetadata({ arguments: all, method }: Handler): MetadataEntry[] {
  if (!all.some(({ patched }) => patched) || metadata(API_CONSUMES, method)) return [];
  return [{ key: API_CONSUMES, value: ["application/json", MERGE_PATCH_TYPE], target: method }];
}
