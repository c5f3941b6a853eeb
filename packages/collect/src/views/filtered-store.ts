import { describeElement, invalidValue, type Comparator, type Equivalence } from '@psidium/internal';
import {
  pickEntry,
  pickKey,
  type Bound,
  type MutableSortedStore,
  type MutableStore,
  type Picker,
} from '../core/store';
import { isSorted } from './backing-store';

type Test<K, V> = (key: K, value: V) => unknown;

/** The entries of a store that pass a test. It remembers nothing, so it is always up to date. */
class FilteredStore<K, V> implements MutableStore<K, V> {
  readonly #source: MutableStore<K, V>;
  readonly #test: Test<K, V>;

  constructor(source: MutableStore<K, V>, test: Test<K, V>) {
    this.#source = source;
    this.#test = test;
  }

  get equivalence(): Equivalence<never> | undefined {
    return this.#source.equivalence;
  }

  get size(): number {
    let size = 0;
    for (const passes of this.#source.iterate(this.#test)) if (passes) size++;
    return size;
  }

  has(key: K): boolean {
    return this.#source.has(key) && Boolean(this.#test(key, this.#source.get(key) as V));
  }

  get(key: K): V | undefined {
    const value = this.#source.get(key);
    return value !== undefined && this.#test(key, value) ? value : undefined;
  }

  *iterate<R>(pick: Picker<K, V, R>): SetIterator<R> {
    for (const [key, value] of this.#source.iterate(pickEntry))
      if (this.#test(key, value)) yield pick(key, value);
  }

  set(key: K, value: V): void {
    if (!this.#test(key, value)) throw invalidValue(`the view's predicate refuses ${describeElement(key)}`);
    this.#source.set(key, value);
  }

  delete(key: K): boolean {
    return this.has(key) && this.#source.delete(key);
  }

  clear(): void {
    // All are tested first, so that a predicate that throws deletes nothing.
    for (const key of [...this.iterate(pickKey)]) this.#source.delete(key);
  }
}

class SortedFilteredStore<K, V> extends FilteredStore<K, V> implements MutableSortedStore<K, V> {
  readonly #source: MutableSortedStore<K, V>;
  readonly #test: Test<K, V>;

  constructor(source: MutableSortedStore<K, V>, test: Test<K, V>) {
    super(source, test);
    this.#source = source;
    this.#test = test;
  }

  get comparator(): Comparator<K> {
    return this.#source.comparator;
  }

  end<R>(last: boolean, pick: Picker<K, V, R>): R | undefined {
    return this.#skipHidden(this.#source.end(last, pickEntry), last, pick);
  }

  nearest<R>(key: K, inclusive: boolean, before: boolean, pick: Picker<K, V, R>): R | undefined {
    return this.#skipHidden(this.#source.nearest(key, inclusive, before, pickEntry), before, pick);
  }

  rank(key: K): number {
    let left = this.#source.rank(key);
    let rank = 0;
    for (const passes of this.#source.iterate(this.#test)) {
      if (left-- === 0) break;
      if (passes) rank++;
    }
    return rank;
  }

  select<R>(index: number, pick: Picker<K, V, R>): R | undefined {
    for (const picked of this.iterate(pick)) if (index-- === 0) return picked;
    return undefined;
  }

  slice(from: Bound<K> | undefined, to: Bound<K> | undefined): SortedFilteredStore<K, V> {
    return new SortedFilteredStore(this.#source.slice(from, to), this.#test);
  }

  reversed(): SortedFilteredStore<K, V> {
    return new SortedFilteredStore(this.#source.reversed(), this.#test);
  }

  #skipHidden<R>(entry: [K, V] | undefined, backwards: boolean, pick: Picker<K, V, R>): R | undefined {
    while (entry && !this.#test(...entry))
      entry = this.#source.nearest(entry[0], false, backwards, pickEntry);
    return entry && pick(...entry);
  }
}

export function filterStore<K, V>(source: MutableStore<K, V>, test: Test<K, V>): MutableStore<K, V> {
  return isSorted(source) ? new SortedFilteredStore(source, test) : new FilteredStore(source, test);
}
