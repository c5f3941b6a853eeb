import { Queue, type Link } from '../core/queue';

/** A key and its value. One with no value is a ghost: a key that the policy evicted and still remembers. */
export class Entry<K> implements Link {
  key: K;
  /** As it was put, or a `WeakRef` to it. */
  value: unknown = undefined;
  /** The policy's count of uses, when this entry was last used. */
  usedAt = 0;
  /** The region that holds it, or that a ghost was evicted from. An entry that weighs nothing has none. */
  region: Region<K> | undefined = undefined;
  /**
   * What the policy compares with. In the window, the use before the last, or 0. In the other regions, `usedAt` as it
   * was on joining the queue. For a ghost, its region's count of evictions when it left.
   */
  mark = 0;
  weight = 0;
  previous: Link | undefined = undefined;
  next: Link | undefined = undefined;
  timer: Timer<K> | undefined = undefined;

  constructor(key: K) {
    this.key = key;
  }
}

/** A part of the cache, with its oldest entry first. */
export class Region<K> extends Queue<Entry<K>> {
  weight = 0;
  evictions = 0;
}

/** An entry's times, which only a cache that expires or refreshes pays for. */
export interface Timer<K> extends Link {
  readonly entry: Entry<K>;
  readonly writtenAt: number;
  /** When it expires however often it is read. */
  readonly endsAt: number;
  readAt: number;
  /** When to look at it next, which is never after it expires. */
  checkAt: number;
}
