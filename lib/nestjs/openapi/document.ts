import type { INestApplicationContext } from "@nestjs/common";
import { PARAMTYPES_METADATA } from "@nestjs/common/constants.js";
import { ModulesContainer } from "@nestjs/core";
import { JsonMapper } from "../../mapper/mapper.js";
import { type Handler, handlersIn } from "../handler.js";
import { Components } from "./components.js";
import { type Loan, withLoans } from "./loans.js";
import { parameterLoan } from "./parameters.js";
import { responseLoans } from "./responses.js";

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
  const handlers = handlersIn(app.get(ModulesContainer));
  const create = (components: Components) =>
    withLoans(
      handlers.flatMap((handler) => loansOf(handler, components)),
      createDocument,
    );

  // A draft shows the version of OpenAPI, and the names that Swagger gives to other classes.
  const draft = create(new Components(mapper, "3.0", {}));
  const components = new Components(mapper, draft.openapi, draft.components?.schemas ?? {});
  const document = create(components);
  const schemas = { ...document.components?.schemas, ...components.usedBy(document) };
  return { ...document, components: { ...document.components, schemas } };
}

function loansOf(handler: Handler, components: Components): Loan[] {
  // Swagger would describe a mapped class as an empty object. It skips an argument of type Object.
  const value = Array.from(handler.paramTypes, (type, position) =>
    handler.arguments.some(({ index }) => index === position) ? Object : type,
  );
  const target = handler.controller.prototype as object;
  return [
    { key: PARAMTYPES_METADATA, value, target, member: handler.key },
    parameterLoan(handler, components),
    ...responseLoans(handler, components),
  ];
}
