/** A shorter run of items is soon parsed again. */
const MIN_BYTES = 1024;

interface UnfinishedArray {
  /** Where the item starts that the reader failed in. */
  readonly resumeAt: number;
  /** What it made of the items before that. */
  readonly results: readonly unknown[];
}

/** The arrays that a reader was in when it failed, by where they start. */
export class UnfinishedArrays extends Map<number, UnfinishedArray> {
  note(start: number, resumeAt: number, results: unknown[], count: number): void {
    if (resumeAt - start < MIN_BYTES) return;
    results.length = count;
    this.set(start, { resumeAt, results });
  }

  mappedBytes(): number {
    return [...this].reduce((sum, [start, { resumeAt }]) => sum + resumeAt - start, 0);
  }
}
