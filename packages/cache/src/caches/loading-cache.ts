import { checkPresent } from '@psidium/internal';
import { distinctKeys, toMap } from './bulk';
import type { Store } from '../store/store';
import { Cache } from './cache';
import { loadNow } from './load';

/** A cache with a synchronous loader. `CacheBuilder`'s `build(loader)` makes one. */
export class LoadingCache<K, V> extends Cache<K, V> {
  readonly #store: Store<K, V>;
  readonly #loader: (key: K) => V;

  /** @internal */
  constructor(store: Store<K, V>, loader: (key: K) => V) {
    super(store);
    this.#store = store;
    this.#loader = loader;
    store.refresh = (key) => this.#refresh(key);
  }

  override get [Symbol.toStringTag](): string {
    return 'LoadingCache';
  }

  /** The key's value. If it is missing it comes from `loader`, which is the cache's own by default. */
  override get<Loaded extends V | undefined = V>(key: K, loader?: (key: K) => Loaded): V | Loaded {
    return super.get(key, loader ?? (this.#loader as (key: K) => Loaded));
  }

  /** The keys' values, in the order asked, without those for which the loader gave `undefined`. */
  getAll(keys: Iterable<K>): Map<K, Exclude<V, undefined>> {
    const wanted = distinctKeys(keys, this.#store.equivalence);
    // All are read first, so that loading one cannot evict another before its turn.
    const found = wanted.map((key) => this.#store.request(key));
    return toMap(wanted, (key, at) => {
      // One key's loader may have loaded another.
      const value = found[at] === undefined ? this.#store.get(key) : found[at];
      return value === undefined ? loadNow(this.#store, key, this.#loader) : value;
    });
  }

  /** Loads the key again. A failure keeps the old value, and goes to the error listener. */
  refresh(key: K): void {
    checkPresent(key, 'key');
    if (!this.#store.loads.get(key)) this.#refresh(key);
  }

  #refresh(key: K): V | undefined {
    try {
      return loadNow(this.#store, key, this.#loader);
    } catch (error) {
      this.#store.listeners.report(error, key);
      return undefined;
    }
  }
}
