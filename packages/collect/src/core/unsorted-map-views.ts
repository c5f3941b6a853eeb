import { getOrInsert, getOrInsertComputed } from '@psidium/internal';
import type { MutableStore } from './store';
import { StoredMap } from './stored-map';

/** A live view of a map, with no way to change it. */
export class ReadonlyMapView<K, V> extends StoredMap<K, V> {
  get [Symbol.toStringTag](): string {
    return 'ReadonlyMapView';
  }
}

/** A live view of a map, which entries can leave but not join. */
export interface ShrinkableMapView<K, V> extends ReadonlyMapView<K, V> {
  delete(key: K): boolean;
  clear(): void;
}

/** A live view of a map, which passes changes on to it. */
export class MutableMapView<K, V> extends StoredMap<K, V> {
  readonly #store: MutableStore<K, V>;

  /** @internal */
  constructor(store: MutableStore<K, V>) {
    super(store);
    this.#store = store;
  }

  get [Symbol.toStringTag](): string {
    return 'MutableMapView';
  }

  /** Refuses an entry that the view would not show. */
  set(key: K, value: V): this {
    this.#store.set(key, value);
    return this;
  }

  /** The value of `key`, which is first set to `value` if it is absent. */
  getOrInsert(key: K, value: V): V {
    return getOrInsert(this, key, value);
  }

  /** The value of `key`, which is first set to `compute(key)` if it is absent. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    return getOrInsertComputed(this, key, compute);
  }

  delete(key: K): boolean {
    return this.#store.delete(key);
  }

  /** Deletes only the entries that the view shows. */
  clear(): void {
    this.#store.clear();
  }
}
