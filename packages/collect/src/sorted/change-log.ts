/** A key added at a rank, or keys deleted from a rank on. The last link is blank, and waits for the next change. */
export interface Change<K> {
  rank: number;
  /** How the size changed. */
  growth: number;
  added: K | undefined;
  next: Change<K> | undefined;
}

/**
 * What has happened to a tree, for its unfinished iterators. The log holds only its last link and each iterator the
 * first that it has not read, so what nobody will read is garbage, even where an iterator was dropped half way.
 */
export class ChangeLog<K> {
  /** With none, there is no need to record. */
  readers = 0;
  last = blank<K>();

  record(rank: number, growth: number, added?: K): void {
    const change = this.last;
    change.rank = rank;
    change.growth = growth;
    change.added = added;
    change.next = this.last = blank();
  }
}

function blank<K>(): Change<K> {
  return { rank: 0, growth: 0, added: undefined, next: undefined };
}
