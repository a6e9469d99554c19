/** Seeded choices, far cheaper to draw than fast-check's. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed | 0;
  }

  /** From 0 up to, but not including, `bound`. */
  below(bound: number): number {
    let mixed = (this.#state = (this.#state + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * bound);
  }

  pick<T>(options: ArrayLike<T>): T {
    return options[this.below(options.length)];
  }

  text(length: number, pieces: ArrayLike<string>): string {
    return Array.from({ length }, () => this.pick(pieces)).join("");
  }

  /** A number as JSON may spell it, with 1 to 40 digits. */
  numberText(): string {
    const digits = (most: number) => this.text(1 + this.below(most), "01234567899");
    const reach = this.pick([3, 8, 20]);
    const whole = digits(reach).replace(/^0+(?=\d)/, "");
    const exponent = this.pick(["e", "E", "e+", "e-", "E-0"]) + this.below(this.pick([30, 280]));
    return (
      this.pick(["", "-"]) +
      whole +
      this.pick(["", `.${digits(reach)}`]) +
      this.pick(["", "", exponent])
    );
  }
}
