import type { Definition } from "./definition.js";

const WORDS: Record<string, string> = { "<": " of ", ",": " and ", "|": " or ", "[]": " list " };

/** Hands out the names of one document. Equal schemas share a name, and different ones never do. */
export class Names {
  readonly #holders = new Map<string, Definition>();

  /** `isTaken` tells of names that others have put into the document. */
  constructor(private readonly isTaken: (name: string) => boolean = () => false) {}

  of(definition: Definition): string {
    const plain = readable(definition.label.name) || "Schema";
    const qualified = qualify(plain, definition, this.#holders.get(plain));
    for (let index = 0; ; index++) {
      const name = qualified[index] ?? `${qualified.at(-1)}${index - qualified.length + 2}`;
      const holder = this.#holders.get(name);
      if (holder ? !holder.equals(definition) : this.isTaken(name)) continue;
      if (!holder) this.#holders.set(name, definition);
      return name;
    }
  }
}

/** The plain name, and then longer ones that say what sets it apart from that name's holder. */
function qualify(plain: string, { label, direction }: Definition, holder?: Definition): string[] {
  const tags = readable(label.tags?.join(" ") ?? "");
  const names = tags && tags !== plain ? [plain, plain + tags] : [plain];
  const isOtherSide = holder?.label.owner === label.owner && holder?.direction !== direction;
  const side = direction === "read" ? "Input" : "Output";
  return holder && isOtherSide ? [...names, `${names.at(-1)}${side}`] : names;
}

/** `Page<Cat[]>` is PageOfCatList: OpenAPI and code generators want letters and digits. */
function readable(name: string): string {
  const words = name.replace(/[<,|]|\[]/g, (sign) => WORDS[sign] as string).match(/[a-z\d]+/gi);
  return (words ?? []).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}
