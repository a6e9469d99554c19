import { openApiVersionOf } from "../input/kind.js";
import { InputError } from "../input/error.js";
import { isJsonObject } from "../library.js";
import { pascalCase } from "../naming/words.js";
import type { SchemaNode } from "./node.js";

/** The schema of a request's or a response's body. */
export interface Body {
  readonly schema: SchemaNode;
  readonly name: string;
  /** The `operationId` or the name of the component, as `--only` may give it. */
  readonly owner: string;
  /** Whether a caller of the API sends it. Webhooks and callbacks go the other way. */
  readonly isSent: boolean;
}

const METHOD = /^(?:get|put|post|delete|options|head|patch|trace|query)$/;
// Best first. A form is not JSON, but `coerce: "form"` reads it into the same class.
const MEDIA_TYPES = [/^application\/json\b/i, /json/i, /\*|form/i, /xml|yaml/i];

export function checkOpenApiVersion(root: SchemaNode): void {
  const version = isJsonObject(root.value) ? openApiVersionOf(root.value) : "";
  if (/^[23](?:\.|$)/.test(version)) return;
  const found =
    version === "" ? 'it has no "openapi" or "swagger" key' : `its version is ${version}`;
  throw root.error(`expected OpenAPI 2.0 to 3.1, but ${found}`);
}

export function componentSchemasOf(root: SchemaNode): SchemaNode[] {
  return listed(root.at("components", "schemas") ?? root.at("definitions"));
}

/** @param skipsFaults Pass over references that lead nowhere, as only some bodies are wanted. */
export function bodiesOf(root: SchemaNode, skipsFaults: boolean): Body[] {
  const components = root.at("components") ?? root;
  const searches = [
    ...listed(components.at("responses")).map(
      (each) => () => bodyOf(each, each.key, "Response", false),
    ),
    ...listed(components.at("requestBodies") ?? root.at("parameters")).map(
      (each) => () => bodyOf(each, each.key, "Request", true),
    ),
    ...listed(root.at("paths")).map((item) => () => bodiesOfPath(item, item.key, true)),
    ...listed(root.at("webhooks") ?? root.at("x-webhooks")).map(
      (item) => () => bodiesOfPath(item, item.key, false),
    ),
  ];
  return searches.flatMap((search) => {
    try {
      return search();
    } catch (thrown) {
      if (skipsFaults && thrown instanceof InputError) return [];
      throw thrown;
    }
  });
}

function bodiesOfPath(
  reference: SchemaNode,
  label: string,
  isCalled: boolean,
  outer: readonly SchemaNode[] = [],
): Body[] {
  const item = reference.dereferenced;
  if (outer.includes(item)) return [];
  const operations = item.children().filter(({ key }) => METHOD.test(key));
  return operations.flatMap((operation) => {
    const id = operation.at("operationId")?.value;
    const method = isCalled || operations.length > 1 ? operation.key : "";
    const name = typeof id === "string" && id ? id : `${method} ${label.replaceAll("{", " by ")}`;
    const parameters = [operation, item].flatMap((each) => listed(each.at("parameters")));
    const request =
      operation.at("requestBody") ??
      parameters.find((each) => each.dereferenced.at("in")?.value === "body");
    const callbacks = listed(operation.at("callbacks")).flatMap((callback) =>
      listed(callback.dereferenced).flatMap((each) =>
        bodiesOfPath(each, `${name} ${callback.key}`, !isCalled, [...outer, item]),
      ),
    );
    return [
      ...(request ? bodyOf(request, name, "Request", isCalled) : []),
      ...responsesOf(operation, name, !isCalled),
      ...callbacks,
    ];
  });
}

/** The first success is the response; the others are named by their status too. */
function responsesOf(operation: SchemaNode, name: string, isSent: boolean): Body[] {
  const responses = listed(operation.at("responses")).filter((each) => schemasOf(each).length > 0);
  const main = responses.find(({ key }) => key.startsWith("2"));
  return responses.flatMap((response) => {
    const status = response === main ? "" : pascalCase(response.key);
    return bodyOf(response, name, `${status}Response`, isSent);
  });
}

function bodyOf(message: SchemaNode, owner: string, role: string, isSent: boolean): Body[] {
  const stem = pascalCase(owner);
  const isNamedSo = new RegExp(`${role}(?:Body)?$`).test(stem) && message.key === owner;
  const name = isNamedSo ? stem : stem + role;
  return schemasOf(message)
    .slice(0, 1)
    .map((schema) => ({ schema, name, owner, isSent }));
}

function schemasOf(reference: SchemaNode): SchemaNode[] {
  const message = reference.dereferenced;
  const media = listed(message.at("content"));
  const suitable = MEDIA_TYPES.flatMap((type) => media.filter(({ key }) => type.test(key)));
  // OpenAPI 2.0 has the schema on the response or the parameter itself.
  return [...suitable, message]
    .flatMap((each) => each.at("schema") ?? [])
    .filter(({ value }) => value !== null);
}

/** The entries of a list or a map of OpenAPI's, without its extensions. */
function listed(node: SchemaNode | undefined): SchemaNode[] {
  if (!node || node.value === null) return [];
  if (typeof node.value !== "object") throw node.error("expected an object");
  const allowsExtensions = !/^(?:schemas|definitions)$/.test(node.key);
  return node.children().filter(({ key }) => !(allowsExtensions && key.startsWith("x-")));
}
