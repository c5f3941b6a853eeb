import { checkFunction } from '@psidium/internal';
import type { Store } from '../store/store';
import { AbstractCache } from './abstract-cache';
import { loadNow } from './load';

/** A cache that its callers fill. `CacheBuilder`'s `build()` makes one. */
export class Cache<K, V> extends AbstractCache<K, V> {
  readonly #store: Store<K, V>;

  /** @internal */
  constructor(store: Store<K, V>) {
    super(store);
    this.#store = store;
  }

  get [Symbol.toStringTag](): string {
    return 'Cache';
  }

  /**
   * The key's value, from the synchronous `loader` if it is missing. What the loader throws, and an `undefined` that it
   * returns, reach the caller and are not cached.
   */
  get<Loaded extends V | undefined>(key: K, loader: (key: K) => Loaded): V | Loaded {
    checkFunction(loader, 'loader');
    const value = this.#store.request(key);
    return value === undefined ? loadNow(this.#store, key, loader as (key: K) => V) : value;
  }
}
