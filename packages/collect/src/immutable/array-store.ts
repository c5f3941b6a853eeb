import { BaseIterator, type Comparator } from '@psidium/internal';
import { oppositeOf } from '../core/compare';
import { countBefore, lookUp, search } from '../core/search';
import type { Bound, Picker, SortedStore } from '../core/store';

/** A stretch of sorted arrays, in either direction. Slices share the arrays, which nobody else can reach. */
export class ArrayStore<K, V> implements SortedStore<K, V> {
  readonly #keys: readonly K[];
  readonly #values: readonly V[];
  /** The order of the arrays, whatever the direction. */
  readonly #comparator: Comparator<K>;
  readonly #start: number;
  readonly #end: number;
  readonly #descending: boolean;

  constructor(
    keys: readonly K[],
    values: readonly V[],
    comparator: Comparator<K>,
    start = 0,
    end = keys.length,
    descending = false,
  ) {
    this.#keys = keys;
    this.#values = values;
    this.#comparator = comparator;
    this.#start = start;
    this.#end = end;
    this.#descending = descending;
  }

  get comparator(): Comparator<K> {
    return this.#descending ? oppositeOf(this.#comparator) : this.#comparator;
  }

  get size(): number {
    return this.#end - this.#start;
  }

  has(key: K): boolean {
    return this.get(key) !== undefined;
  }

  get(key: K): V | undefined {
    // A comparator that subtracts would take `null` for 0.
    const index = key === null ? -1 : lookUp(this.#keys, key, this.#comparator);
    return index >= this.#start && index < this.#end ? this.#values[index] : undefined;
  }

  iterate<R>(pick: Picker<K, V, R>): SetIterator<R> {
    return new SelectingIterator(this, pick);
  }

  end<R>(last: boolean, pick: Picker<K, V, R>): R | undefined {
    return this.select(last ? this.size - 1 : 0, pick);
  }

  nearest<R>(key: K, inclusive: boolean, before: boolean, pick: Picker<K, V, R>): R | undefined {
    return this.select(this.rank(key, inclusive === before) - Number(before), pick);
  }

  rank(key: K, inclusive = false): number {
    const count = countBefore(search(this.#keys, key, this.#comparator), inclusive !== this.#descending);
    return Math.min(Math.max(this.#descending ? this.#end - count : count - this.#start, 0), this.size);
  }

  select<R>(index: number, pick: Picker<K, V, R>): R | undefined {
    if (index < 0 || index >= this.size) return undefined;
    const at = this.#descending ? this.#end - 1 - index : this.#start + index;
    return pick(this.#keys[at] as K, this.#values[at] as V);
  }

  /** As in Guava, a bound outside this stretch is not refused, since nothing can be added there. */
  slice(from: Bound<K> | undefined, to: Bound<K> | undefined): ArrayStore<K, V> {
    const skipped = from ? this.rank(from.key, !from.inclusive) : 0;
    const size = Math.max((to ? this.rank(to.key, to.inclusive) : this.size) - skipped, 0);
    const start = this.#descending ? this.#end - skipped - size : this.#start + skipped;
    return new ArrayStore(this.#keys, this.#values, this.#comparator, start, start + size, this.#descending);
  }

  reversed(): ArrayStore<K, V> {
    return new ArrayStore(
      this.#keys,
      this.#values,
      this.#comparator,
      this.#start,
      this.#end,
      !this.#descending,
    );
  }
}

class SelectingIterator<K, V, R> extends BaseIterator<R> {
  readonly #store: ArrayStore<K, V>;
  readonly #pick: Picker<K, V, R>;
  #index = 0;

  constructor(store: ArrayStore<K, V>, pick: Picker<K, V, R>) {
    super();
    this.#store = store;
    this.#pick = pick;
  }

  next(): IteratorResult<R, undefined> {
    const value = this.#store.select(this.#index++, this.#pick);
    return { value, done: value === undefined } as IteratorResult<R, undefined>;
  }
}
