import type { Codec } from "../../codec/codec.js";
import type { Direction } from "../../codec/walk.js";
import { MappingSource } from "../../compiler/mapping-source.js";
import { passesUnchanged } from "../../compiler/scalars.js";
import { handOver } from "./hand-over.js";

/** The body of a function that reads or writes text. It succeeds, or throws to hand over. */
export class TextSource extends MappingSource {
  refuseIf(condition: string): void {
    this.addSilent(`if (${condition}) ${this.call(handOver)};`);
  }

  /** Replaces the variable `name` with what the codec makes of it, `level` containers deep. */
  applyCodec(codec: Codec, direction: Direction, name: string, level: number): void {
    const passes = passesUnchanged(codec, name, this);
    const result = this.call(codec[direction], name, "walk", `depth - ${level}`);
    const fails = `(${name} = ${result}) === ${this.invalid}`;
    this.refuseIf(passes ? `!(${passes}) && ${fails}` : fails);
  }

  /** Adds a line that neither reads nor writes text. */
  protected addSilent(line: string): void {
    this.add(line);
  }
}
