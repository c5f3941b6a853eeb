import { AbstractMap, EQUIVALENCE, type Equivalence } from '@psidium/internal';
import { pickEntry, pickKey, pickValue, type Store } from './store';

/** A map whose entries are a store's. */
export abstract class StoredMap<K, V> extends AbstractMap<K, V> {
  readonly #store: Store<K, V>;

  /** @internal */
  constructor(store: Store<K, V>) {
    super();
    this.#store = store;
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<never> | undefined {
    return this.#store.equivalence;
  }

  get size(): number {
    return this.#store.size;
  }

  has(key: K): boolean {
    return this.#store.has(key);
  }

  get(key: K): V | undefined {
    return this.#store.get(key);
  }

  entries(): MapIterator<[K, V]> {
    return this.#store.iterate(pickEntry);
  }

  override keys(): MapIterator<K> {
    return this.#store.iterate(pickKey);
  }

  override values(): MapIterator<V> {
    return this.#store.iterate(pickValue);
  }
}
