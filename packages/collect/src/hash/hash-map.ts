import { AbstractMap, Representatives } from '@psidium/internal';
import { forEachEntry } from '../core/for-each-entry';
import { getOrInsert, getOrInsertComputed } from '../core/get-or-insert';

/**
 * A native `Map` in all but one thing: keys that have `equals` and `hashCode` are compared by value. It iterates in
 * insertion order, and keeps the first of equal keys with the last value. `set`, `get` and `delete` take constant time,
 * plus one `equals` for each key whose hash code collides.
 *
 * @example
 * const teams = new HashMap([[ImmutableSet.of('ann', 'bo'), 'red']]);
 * teams.get(ImmutableSet.of('bo', 'ann')); // 'red'
 */
export class HashMap<K, V> extends AbstractMap<K, V> {
  readonly #entries = new Map<K, V>();
  readonly #representatives = new Representatives();

  constructor(entries: Iterable<readonly [K, V]> = []) {
    super();
    forEachEntry(entries, (key, value) => this.#entries.set(this.#representatives.add(key), value));
  }

  get [Symbol.toStringTag](): string {
    return 'HashMap';
  }

  get size(): number {
    return this.#entries.size;
  }

  has(key: K): boolean {
    return this.#entries.has(this.#representatives.find(key));
  }

  get(key: K): V | undefined {
    return this.#entries.get(this.#representatives.find(key));
  }

  entries(): MapIterator<[K, V]> {
    return this.#entries.entries();
  }

  override keys(): MapIterator<K> {
    return this.#entries.keys();
  }

  override values(): MapIterator<V> {
    return this.#entries.values();
  }

  set(key: K, value: V): this {
    this.#entries.set(this.#representatives.add(key), value);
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
    return this.#entries.delete(this.#representatives.delete(key));
  }

  clear(): void {
    this.#entries.clear();
    this.#representatives.clear();
  }
}
