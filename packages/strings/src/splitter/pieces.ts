import { Inspectable } from '@psidium/internal';
import type { Cutter } from './cursor';

/** What `Splitter.split` returns. Each pass over it splits the text again, only as far as it is read. */
export class Pieces extends Inspectable implements Iterable<string> {
  constructor(
    private readonly splitter: Cutter,
    private readonly text: string,
  ) {
    super();
    Object.freeze(this);
  }

  *[Symbol.iterator](): Iterator<string> {
    const cursor = this.splitter.cursorOver(this.text);
    for (let piece = cursor.take(); piece !== undefined; piece = cursor.take()) yield piece;
  }

  toJSON(): string[] {
    return this.splitter.splitToList(this.text);
  }

  override toString(): string {
    return `[${this.toJSON().join(', ')}]`;
  }

  get [Symbol.toStringTag](): string {
    return 'Pieces';
  }
}
