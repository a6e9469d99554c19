/** The container that is open at each level, and the codec that opened it. */
export class Ancestors {
  #containers: (object | undefined)[] = [];
  readonly #codecs: (object | undefined)[] = [];

  /** Says no to a container that is open already under the same codec, which is a cycle. */
  open(level: number, codec: object | undefined, container: object | undefined): boolean {
    const containers = this.#containers;
    while (containers.length > level) containers.pop();
    while (containers.length < level) containers.push(undefined);
    if (container) {
      for (let at = -1; (at = containers.indexOf(container, at + 1)) >= 0;)
        if (this.#codecs[at] === codec) return false;
    }
    containers.push(container);
    this.#codecs[level] = codec;
    return true;
  }

  clear(): void {
    this.#containers = [];
  }
}
