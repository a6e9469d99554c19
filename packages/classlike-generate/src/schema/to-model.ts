import { distinct } from "../collections.js";
import type { Document } from "../input/document.js";
import { InputError } from "../input/error.js";
import { findNearTwin } from "../library.js";
import type { Claim, Model } from "../model/model.js";
import { namesOfKeys } from "../naming/keys.js";
import { titleName } from "../naming/wishes.js";
import { typeName } from "../naming/words.js";
import { LATEST_DRAFT } from "./dialect.js";
import { sentObjects } from "./direction.js";
import { JSON_TYPES, typesOf } from "./json-types.js";
import type { SchemaNode } from "./node.js";
import { bodiesOf, type Body, checkOpenApiVersion, componentSchemasOf } from "./openapi.js";
import { allowsAnything, titleOf } from "./parts.js";
import { Registry } from "./registry.js";
import { Translator } from "./translator.js";
import { stemOf } from "./uri.js";

export interface SchemaOptions {
  readonly name?: string;
  readonly only?: readonly string[];
  readonly isStrict: boolean;
  readonly allowsNetwork: boolean;
}

/** A schema that the module exports. */
interface Entry {
  readonly schema: SchemaNode;
  readonly name: string;
  /** What the document calls it. */
  readonly owner: string;
  readonly claim?: Claim;
}

export async function modelOfSchemas(
  documents: readonly Document[],
  kind: "schema" | "openapi",
  options: SchemaOptions,
): Promise<Model> {
  const registry = new Registry(options.allowsNetwork);
  const dialect = { ...LATEST_DRAFT, assumesObjects: !options.isStrict };
  const roots = documents.map((document) => registry.add(document, dialect));
  if (kind === "openapi") roots.forEach(checkOpenApiVersion);
  await registry.loadReferences();

  const isOpenApi = kind === "openapi";
  const named = namedEntries(roots.flatMap(isOpenApi ? componentSchemasOf : definitionsOf));
  const bodies = isOpenApi ? roots.flatMap((root) => bodiesOf(root, Boolean(options.only))) : [];
  const tops = isOpenApi ? [] : rootEntries(roots, named, options.name);
  const listed = new Set(named.map(({ schema }) => schema));
  const entries = [...tops, ...named, ...bodies.flatMap((body) => bodyEntry(body, listed))];

  const translator = new Translator(options.isStrict, [...listed], sentObjects(bodies));
  const wanted = options.only ? select(options.only, entries, bodies) : entries;
  const exports = distinct(wanted.map(({ schema }) => translator.declare(schema)));
  translator.finish();
  for (const entry of entries) {
    const declaration = translator.declarationOf(entry.schema);
    if (!declaration || declaration.givenName !== undefined) continue;
    declaration.givenName = entry.name;
    declaration.claim = entry.claim;
  }
  return { exports, root: tops[0] && translator.declarationOf(tops[0].schema) };
}

function definitionsOf(root: SchemaNode): SchemaNode[] {
  return ["definitions", "$defs"].flatMap((key) => root.at(key)?.children() ?? []);
}

function namedEntries(listed: readonly SchemaNode[]): Entry[] {
  const names = namesOfKeys(listed.map(({ key }) => key));
  return listed.map((each) => ({
    schema: schemaListedAt(each),
    name: names.get(each.key) as string,
    owner: each.key,
  }));
}

/** An entry that only points to a file of its own gives its name to that file's schema. */
function schemaListedAt(listed: SchemaNode): SchemaNode {
  const isPointer = Object.keys(listed.value ?? {}).join() === "$ref";
  const isToFile = isPointer && !String(listed.at("$ref")?.value).startsWith("#");
  const target = isToFile ? listed.target : undefined;
  return target && target.file !== listed.file ? target : listed;
}

function rootEntries(roots: readonly SchemaNode[], named: Entry[], given?: string): Entry[] {
  return roots.flatMap((schema, index) => {
    const asked = index === 0 ? given : undefined;
    const target = named.find((entry) => entry.schema === schema.target);
    const stem = stemOf(schema.file.document.uri);
    const owner =
      asked ?? titleName({ title: titleOf([schema]) }) ?? (/\p{L}/u.test(stem) ? stem : "Root");
    const name = asked ?? typeName(owner);
    const isOnlyList = !asked && named.length > 0 && allowsAnything(schema);
    if (isOnlyList) return [];
    const isSame = target && (target.name === name || !asked) && saysNoMore(schema);
    const entry = isSame ? target : { schema, name, owner };
    return [asked ? { ...entry, claim: "asked" } : entry];
  });
}

function saysNoMore({ keywords }: SchemaNode): boolean {
  return Object.keys(keywords).every((key) => /^(?:\$.+|definitions|title|description)$/.test(key));
}

/** A body that is a reference has a name already, and one that is text or a file needs none. */
function bodyEntry(body: Body, listed: ReadonlySet<SchemaNode>): Entry[] {
  const { schema } = body;
  try {
    const { target } = schema;
    if (!target) {
      const isContainer = (typesOf([schema]) & (JSON_TYPES.object | JSON_TYPES.array)) !== 0;
      return isContainer && !allowsAnything(schema) ? [{ ...body, claim: "coined" }] : [];
    }
    if (listed.has(target)) return [];
    const isElsewhere = target.file !== schema.file;
    const name = isElsewhere ? typeName(target.key || stemOf(target.file.document.uri)) : body.name;
    return [{ ...body, schema: target, name }];
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    // Its fault is reported if it is translated.
    return [body];
  }
}

function select(names: readonly string[], entries: Entry[], bodies: Body[]): Entry[] {
  const all = [...entries, ...bodies];
  const chosen = names.flatMap((name) => {
    const exact = entries.filter((entry) => entry.name === name);
    const found = exact.length > 0 ? exact : all.filter(({ owner }) => owner === name);
    if (found.length > 0) return found.map(({ schema }) => schema);
    const twin = findNearTwin(
      name,
      all.flatMap((entry) => [entry.name, entry.owner]),
    );
    const hint = twin === undefined ? "" : `; did you mean ${twin}?`;
    throw new InputError(`--only: there is no schema or operation named ${name}${hint}`);
  });
  const isEntry = (schema: SchemaNode) => entries.some((entry) => entry.schema === schema);
  const schemas = new Set(chosen.map((schema) => (isEntry(schema) ? schema : schema.target)));
  return entries.filter(({ schema }) => schemas.has(schema));
}
