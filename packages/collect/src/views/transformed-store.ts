import { invalidType, type Comparator, type Equivalence } from '@psidium/internal';
import { pickKey, type Bound, type MutableSortedStore, type MutableStore, type Picker } from '../core/store';
import { isSorted } from './backing-store';

type Transform<K, V, W> = (key: K, value: V) => W;

/** A store whose values are computed from another's each time that they are read. */
class TransformedStore<K, V, W> implements MutableStore<K, W> {
  readonly #source: MutableStore<K, V>;
  readonly #transform: Transform<K, V, W>;

  constructor(source: MutableStore<K, V>, transform: Transform<K, V, W>) {
    this.#source = source;
    this.#transform = transform;
  }

  get equivalence(): Equivalence<never> | undefined {
    return this.#source.equivalence;
  }

  get size(): number {
    return this.#source.size;
  }

  has(key: K): boolean {
    return this.#source.has(key);
  }

  get(key: K): W | undefined {
    const value = this.#source.get(key);
    return value !== undefined || this.#source.has(key) ? this.#transform(key, value as V) : undefined;
  }

  iterate<R>(pick: Picker<K, W, R>): SetIterator<R> {
    return this.#source.iterate(this.transforming(pick));
  }

  set(): void {
    throw invalidType('a transformed view cannot be set; set the map behind it');
  }

  delete(key: K): boolean {
    return this.#source.delete(key);
  }

  clear(): void {
    this.#source.clear();
  }

  /** Reading a key alone computes no value. */
  protected transforming<R>(pick: Picker<K, W, R>): Picker<K, V, R> {
    if (pick === pickKey) return pickKey as Picker<unknown, unknown, unknown> as Picker<K, V, R>;
    return (key, value) => pick(key, this.#transform(key, value));
  }
}

class SortedTransformedStore<K, V, W> extends TransformedStore<K, V, W> implements MutableSortedStore<K, W> {
  readonly #source: MutableSortedStore<K, V>;
  readonly #transform: Transform<K, V, W>;

  constructor(source: MutableSortedStore<K, V>, transform: Transform<K, V, W>) {
    super(source, transform);
    this.#source = source;
    this.#transform = transform;
  }

  get comparator(): Comparator<K> {
    return this.#source.comparator;
  }

  end<R>(last: boolean, pick: Picker<K, W, R>): R | undefined {
    return this.#source.end(last, this.transforming(pick));
  }

  nearest<R>(key: K, inclusive: boolean, before: boolean, pick: Picker<K, W, R>): R | undefined {
    return this.#source.nearest(key, inclusive, before, this.transforming(pick));
  }

  rank(key: K): number {
    return this.#source.rank(key);
  }

  select<R>(index: number, pick: Picker<K, W, R>): R | undefined {
    return this.#source.select(index, this.transforming(pick));
  }

  slice(from: Bound<K> | undefined, to: Bound<K> | undefined): SortedTransformedStore<K, V, W> {
    return new SortedTransformedStore(this.#source.slice(from, to), this.#transform);
  }

  reversed(): SortedTransformedStore<K, V, W> {
    return new SortedTransformedStore(this.#source.reversed(), this.#transform);
  }
}

export function transformStore<K, V, W>(
  source: MutableStore<K, V>,
  transform: Transform<K, V, W>,
): MutableStore<K, W> {
  return isSorted(source)
    ? new SortedTransformedStore(source, transform)
    : new TransformedStore(source, transform);
}
