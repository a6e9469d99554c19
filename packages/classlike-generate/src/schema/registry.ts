import { type Document, parseDocument } from "../input/document.js";
import { InputError } from "../input/error.js";
import { isRemote, readUri } from "../input/source.js";
import { isJsonObject } from "../library.js";
import { type Dialect, dialectOf } from "./dialect.js";
import { DATA_KEYWORDS } from "./keywords.js";
import { idOf, SchemaNode } from "./node.js";
import { keysOfPointer, resolveUri } from "./uri.js";

// Their keys are names, which may be spelt like any keyword.
const NAME_MAPS = /^(?:(?:patternP|p)roperties|definitions|\$defs|schemas|responses|parameters)$/;
const DRAFT_SCHEMA = /^https?:\/\/json-schema\.org\/(?:draft|schema)/;

interface Reference {
  readonly text: string;
  readonly from: SchemaNode;
}

/** The documents of one run, and every place in them that a reference can name. */
export class Registry {
  /** By URI, with a fragment for an anchor. */
  readonly #nodes = new Map<string, SchemaNode>();
  /** Why a resource is missing. That is an error only once a schema in the output needs it. */
  readonly #failures = new Map<string, string>();
  readonly #external: Reference[] = [];

  constructor(private readonly allowsNetwork: boolean) {}

  add(document: Document, inherited: Dialect): SchemaNode {
    const [value, second] = document.values;
    if (second !== undefined) {
      throw new InputError(`${document.label}: it holds several values, and a schema is one`);
    }
    const dialect = dialectOf(value, inherited);
    const root = new SchemaNode(value, { document, dialect, resolve: this.#resolve });
    this.#nodes.set(resolveUri(document.uri, document.uri).resource, root);
    this.#index(value, root, [], false);
    return root;
  }

  /** Reads the documents that references lead to, and those that theirs do. */
  async loadReferences(): Promise<void> {
    for (const { text, from } of this.#external) {
      const { resource } = resolveUri(from.base, text);
      if (this.#nodes.has(resource) || this.#failures.has(resource)) continue;
      if (DRAFT_SCHEMA.test(resource)) continue;
      // A schema's `$id` is often an address that it is not read from, and its neighbours neither.
      const neighbour = resolveUri(from.file.document.uri, text).resource;
      for (const uri of new Set([neighbour, resource])) {
        try {
          this.#nodes.set(resource, this.#nodes.get(uri) ?? (await this.#load(uri, from)));
          break;
        } catch (thrown) {
          if (!(thrown instanceof InputError)) throw thrown;
          const earlier = this.#failures.get(resource);
          this.#failures.set(resource, earlier ? `${earlier}; ${thrown.message}` : thrown.message);
        }
      }
    }
  }

  async #load(uri: string, { file }: SchemaNode): Promise<SchemaNode> {
    if (isRemote(uri) && !this.allowsNetwork) {
      throw new InputError(`${uri} is on the network; pass --allow-network to fetch it`);
    }
    if (!isRemote(uri) && isRemote(file.document.uri)) {
      throw new InputError("a document from the network may refer only to the network");
    }
    const root = this.add(parseDocument(await readUri(uri)), file.dialect);
    this.#nodes.set(uri, root);
    return root;
  }

  readonly #resolve = (text: string, from: SchemaNode): SchemaNode | undefined => {
    const { resource, fragment } = resolveUri(from.base, text);
    const root = this.#nodes.get(resource);
    if (!root && DRAFT_SCHEMA.test(resource)) return undefined;
    const target = this.#find(root, fragment) ?? this.#findInOwnFile(text, fragment, from);
    if (target) return target;
    const reason = (!root && this.#failures.get(resource)) || "there is nothing at that place";
    throw from.error(`cannot follow the reference ${JSON.stringify(text)}: ${reason}`);
  };

  #find(root: SchemaNode | undefined, fragment: string): SchemaNode | undefined {
    const isPointer = fragment === "" || fragment.startsWith("/");
    if (isPointer) return root?.at(...keysOfPointer(fragment));
    return root && this.#nodes.get(`${root.base}#${fragment}`);
  }

  /** Bundlers leave the `$id` on a schema that they embed, and point from the top of the file. */
  #findInOwnFile(text: string, fragment: string, from: SchemaNode): SchemaNode | undefined {
    if (!text.startsWith("#")) return undefined;
    return from.parent
      ? this.#findInOwnFile(text, fragment, from.parent)
      : this.#find(from, fragment);
  }

  // This walks plain values, and makes nodes only where it finds something: documents can be huge.
  #index(value: unknown, root: SchemaNode, path: string[], isNameMap: boolean): void {
    if (!isJsonObject(value) && !Array.isArray(value)) return;
    if (!isNameMap) this.#register(value, root.file.dialect, () => root.at(...path) ?? root);
    for (const [key, inner] of Object.entries(value)) {
      if (!isNameMap && DATA_KEYWORDS.test(key)) continue;
      path.push(key);
      this.#index(inner, root, path, !isNameMap && NAME_MAPS.test(key));
      path.pop();
    }
  }

  #register(value: unknown, dialect: Dialect, nodeOf: () => SchemaNode): void {
    if (!isJsonObject(value)) return;
    const { $ref, $anchor, $dynamicAnchor, discriminator } = value;
    const id = idOf(value, dialect);
    if (id !== undefined && !this.#nodes.has(nodeOf().base))
      this.#nodes.set(nodeOf().base, nodeOf());
    for (const anchor of [$anchor, $dynamicAnchor, id?.split("#")[1]]) {
      if (typeof anchor === "string") this.#nodes.set(`${nodeOf().base}#${anchor}`, nodeOf());
    }
    const mapping = isJsonObject(discriminator) ? discriminator.mapping : undefined;
    for (const text of [$ref, ...Object.values(isJsonObject(mapping) ? mapping : {})]) {
      const isExternal = typeof text === "string" && !text.startsWith("#");
      if (isExternal && (text === $ref || text.includes("/") || /\.(?:json|ya?ml)/.test(text))) {
        this.#external.push({ text, from: nodeOf() });
      }
    }
  }
}
