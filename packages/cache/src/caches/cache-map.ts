import { AbstractMap, EQUIVALENCE, type Equivalence } from '@psidium/internal';
import type { Store } from '../store/store';

/** A live view of a cache's entries, in no promised order. It counts no hits or misses, and loads no missing key. */
export class CacheMap<K, V> extends AbstractMap<K, V> {
  readonly #store: Store<K, V>;

  /** @internal */
  constructor(store: Store<K, V>) {
    super();
    this.#store = store;
  }

  get [Symbol.toStringTag](): string {
    return 'CacheMap';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<K> | undefined {
    return this.#store.equivalence;
  }

  get size(): number {
    return this.#store.size;
  }

  /** Counts as a use of the entry. `has` and iteration do not. */
  get(key: K): V | undefined {
    return this.#store.get(key);
  }

  has(key: K): boolean {
    return this.#store.peek(key) !== undefined;
  }

  set(key: K, value: V): this {
    this.#store.put(key, value);
    return this;
  }

  delete(key: K): boolean {
    return this.#store.invalidate([key]);
  }

  clear(): void {
    this.#store.invalidate();
  }

  entries(): MapIterator<[K, V]> {
    return this.#store.entries();
  }
}
