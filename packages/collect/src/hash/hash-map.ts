import {
  AbstractMap,
  EQUIVALENCE,
  equivalenceOf,
  readEquivalence,
  Representatives,
  type Equivalence,
  type EquivalenceOptions,
} from '@psidium/internal';
import { forEachEntry } from '../core/for-each-entry';
import { getOrInsert, getOrInsertComputed } from '../core/get-or-insert';

/**
 * A native `Map` in all but one thing: keys that have `equals` and `hashCode` are compared by value, or all keys by the
 * `equivalence` given. It iterates in insertion order, and keeps the first of equal keys with the last value. `set`,
 * `get` and `delete` take constant time, plus one comparison for each key whose hash code collides.
 *
 * @example
 * new HashMap([[tuple('oslo', 3), 12]]).get(tuple('oslo', 3)); // 12
 * new HashMap([[[0, 1], 'wall']], { equivalence: byContents() }).get([0, 1]); // 'wall'
 */
export class HashMap<K, V> extends AbstractMap<K, V> {
  readonly #entries = new Map<K, V>();
  readonly #equivalence: Equivalence<never> | undefined;
  readonly #representatives: Representatives;

  constructor(entries: Iterable<readonly [K, V]> = [], options?: EquivalenceOptions<K>) {
    super();
    this.#equivalence = readEquivalence(options);
    this.#representatives = new Representatives(this.#equivalence);
    forEachEntry(entries, (key, value) => this.#entries.set(this.#representatives.add(key), value));
  }

  get [Symbol.toStringTag](): string {
    return 'HashMap';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<never> | undefined {
    return this.#equivalence;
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

  /** A new map with the same entries and equivalence. */
  copy(): HashMap<K, V> {
    return new HashMap(this, { equivalence: equivalenceOf(this) });
  }
}
