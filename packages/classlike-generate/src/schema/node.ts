import { entryOf } from "../collections.js";
import { describePlace, type Document, type Path } from "../input/document.js";
import { InputError } from "../input/error.js";
import { type Dictionary, getKey, isJsonObject, setKey } from "../library.js";
import type { Dialect } from "./dialect.js";
import { ANNOTATIONS, KEYWORD_RULES, type Keywords, keywordValue } from "./keywords.js";
import { resolveUri } from "./uri.js";

export interface SchemaFile {
  readonly document: Document;
  readonly dialect: Dialect;
  /** Undefined for a draft's own schema, which is not fetched. */
  readonly resolve: (reference: string, from: SchemaNode) => SchemaNode | undefined;
}

let nodeCount = 0;

/** A value in a document that knows its place. There is one for each place, so they compare. */
export class SchemaNode {
  readonly id = nodeCount++;
  /** What references in it are relative to. */
  readonly base: string;
  #children?: Map<string, SchemaNode>;
  #keywords?: Keywords;
  #target?: SchemaNode;

  constructor(
    readonly value: unknown,
    readonly file: SchemaFile,
    readonly parent?: SchemaNode,
    readonly key = "",
  ) {
    const outer = parent?.base ?? resolveUri(file.document.uri, file.document.uri).resource;
    const id = idOf(value, file.dialect);
    this.base = id === undefined ? outer : resolveUri(outer, id).resource;
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** The value at these keys, whatever it is. */
  at(...[key, ...deeper]: readonly string[]): SchemaNode | undefined {
    if (key === undefined) return this;
    const isContainer = isJsonObject(this.value) || Array.isArray(this.value);
    const value = isContainer ? getKey(this.value as Dictionary, key) : undefined;
    if (value === undefined) return undefined;
    this.#children ??= new Map();
    return entryOf(this.#children, key, () => new SchemaNode(value, this.file, this, key)).at(
      ...deeper,
    );
  }

  children(): SchemaNode[] {
    const isContainer = isJsonObject(this.value) || Array.isArray(this.value);
    return Object.keys(isContainer ? this.value : {}).flatMap((key) => this.at(key) ?? []);
  }

  /** Its keywords as a schema, checked. */
  get keywords(): Keywords {
    return (this.#keywords ??= this.#readKeywords());
  }

  subschema(keyword: string): SchemaNode | undefined {
    return this.keywords[keyword] === undefined ? undefined : this.at(keyword);
  }

  /** The schemas in a keyword's array or object. */
  subschemas(keyword: string): SchemaNode[] {
    return this.subschema(keyword)?.children() ?? [];
  }

  /** What its `$ref` leads to. */
  get target(): SchemaNode | undefined {
    const reference = isJsonObject(this.value) ? this.value.$ref : undefined;
    if (typeof reference !== "string") return undefined;
    return (this.#target ??= this.file.resolve(reference, this));
  }

  /** The end of the chain of references that starts here. */
  get dereferenced(): SchemaNode {
    const chain = new Set<SchemaNode>([this]);
    for (const node of chain) {
      if (!node.target) return node;
      chain.add(node.target);
    }
    throw this.error("its $ref leads back to itself, and to no schema");
  }

  error(problem: string): InputError {
    return new InputError(`${describePlace(this.file.document, this.path)}: ${problem}`);
  }

  #readKeywords(): Keywords {
    const { value } = this;
    if (typeof value === "boolean") return {};
    if (!isJsonObject(value)) throw this.error(`expected a schema, got ${describe(value)}`);
    const isAlone = "$ref" in value && this.file.dialect.ignoresRefSiblings;
    const keywords: Dictionary = {};
    for (const [keyword, given] of Object.entries(value)) {
      if (isAlone && keyword !== "$ref" && !ANNOTATIONS.test(keyword)) continue;
      // Some tools write null for each keyword that they have no value for.
      if (given === null && keyword !== "const" && keyword !== "default") continue;
      const read = keywordValue(keyword, given);
      const [expected, accepts] = KEYWORD_RULES.get(keyword) ?? [];
      if (accepts && !accepts(read)) {
        throw (this.at(keyword) ?? this).error(`expected ${expected}, got ${describe(read)}`);
      }
      setKey(keywords, keyword, read);
    }
    return keywords;
  }
}

/** The identifier that a schema gives itself. */
export function idOf(value: unknown, dialect: Dialect): string | undefined {
  if (!isJsonObject(value) || (dialect.ignoresRefSiblings && "$ref" in value)) return undefined;
  const id = value[dialect.idKeyword];
  return typeof id === "string" ? id : undefined;
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (isJsonObject(value)) return "an object";
  return typeof value === "string" ? JSON.stringify(value.slice(0, 60)) : String(value);
}
