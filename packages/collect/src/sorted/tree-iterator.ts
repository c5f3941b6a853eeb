import { BaseIterator } from '@psidium/internal';
import type { Bound, Picker } from '../core/store';
import type { BTree } from './b-tree';
import type { Change } from './change-log';

/**
 * Walks the keys that lie between two bounds at its first step, less those deleted since. It passes over keys that are
 * added, so that a loop that adds keys ends. It keeps its place by rank, since a caller may alter a key once deleted.
 */
export class TreeIterator<K, V, R> extends BaseIterator<R> {
  readonly #tree: BTree<K, V>;
  readonly #lower: Bound<K> | undefined;
  readonly #upper: Bound<K> | undefined;
  readonly #descending: boolean;
  readonly #pick: Picker<K, V, R>;
  #hasStarted = false;
  /** The first change not yet allowed for, while the walk lasts. */
  #unread: Change<K> | undefined;
  /** The ranks still to walk, and the keys that have been added among them. */
  #start = 0;
  #end = 0;
  #added: Set<K> | undefined;
  #keys: readonly K[] = [];
  #values: readonly unknown[] = [];
  #index = -1;

  constructor(
    tree: BTree<K, V>,
    lower: Bound<K> | undefined,
    upper: Bound<K> | undefined,
    descending: boolean,
    pick: Picker<K, V, R>,
  ) {
    super();
    this.#tree = tree;
    this.#lower = lower;
    this.#upper = upper;
    this.#descending = descending;
    this.#pick = pick;
  }

  next(): IteratorResult<R, undefined> {
    if (!this.#hasStarted) this.#begin();
    for (; this.#unread?.next; this.#unread = this.#unread.next) this.#allowFor(this.#unread);
    while (this.#start < this.#end) {
      const rank = this.#descending ? --this.#end : this.#start++;
      if (this.#index < 0 || this.#index >= this.#keys.length) {
        [{ keys: this.#keys, items: this.#values }, this.#index] = this.#tree.locate(rank);
      }
      const index = this.#index;
      this.#index += this.#descending ? -1 : 1;
      const key = this.#keys[index] as K;
      if (!this.#added?.delete(key)) return { value: this.#pick(key, this.#values[index] as V), done: false };
    }
    if (this.#unread) this.#tree.log.readers--;
    this.#unread = undefined;
    return { value: undefined, done: true };
  }

  #begin(): void {
    [this.#start, this.#end] = this.#tree.ranksBetween(this.#lower, this.#upper);
    this.#hasStarted = true;
    this.#unread = this.#tree.log.last;
    this.#tree.log.readers++;
  }

  #allowFor({ rank, growth, added }: Change<K>): void {
    if (growth > 0 && rank >= this.#start && rank < this.#end) (this.#added ??= new Set()).add(added as K);
    if (rank < this.#start) this.#start = Math.max(rank, this.#start + growth);
    if (rank < this.#end) this.#end = Math.max(rank, this.#end + growth);
    this.#index = -1;
  }
}
