import {
  AbstractMap,
  EQUIVALENCE,
  equivalenceOf,
  getOrInsert,
  getOrInsertComputed,
  isValueObject,
  readEquivalence,
  type Equivalence,
  type EquivalenceOptions,
} from '@psidium/internal';
import { forEachEntry } from '../core/for-each-entry';
import { pickEntry, pickKey, pickValue } from '../core/store';
import { HashMapIterator } from './hash-map-iterator';
import { ValueTable } from './value-table';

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
  /** The entries that came before the first key that compares by value: in most maps, all of them. */
  readonly #plain = new Map<K, V>();
  /** The entries from that key on. */
  #table: ValueTable<K, V> | undefined;

  constructor(entries: Iterable<readonly [K, V]> = [], options?: EquivalenceOptions<K>) {
    super();
    const equivalence = readEquivalence(options);
    if (equivalence) this.#table = new ValueTable(equivalence);
    forEachEntry(entries, (key, value) => this.#set(key, value));
  }

  get [Symbol.toStringTag](): string {
    return 'HashMap';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<never> | undefined {
    return this.#table?.equivalence;
  }

  get size(): number {
    return this.#plain.size + (this.#table?.count ?? 0);
  }

  has(key: K): boolean {
    return this.#tableFor(key)?.find(key) !== undefined || this.#plain.has(key);
  }

  get(key: K): V | undefined {
    const table = this.#tableFor(key);
    return table ? table.find(key)?.value : this.#plain.get(key);
  }

  entries(): MapIterator<[K, V]> {
    return new HashMapIterator(this.#plain.entries(), () => this.#table, pickEntry<K, V>);
  }

  override keys(): MapIterator<K> {
    return new HashMapIterator(this.#plain.keys(), () => this.#table, pickKey<K>);
  }

  override values(): MapIterator<V> {
    return new HashMapIterator(this.#plain.values(), () => this.#table, pickValue<V>);
  }

  set(key: K, value: V): this {
    this.#set(key, value);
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
    return (this.#tableFor(key) ?? this.#plain).delete(key);
  }

  clear(): void {
    this.#plain.clear();
    this.#table?.clear();
  }

  /** A new map with the same entries and equivalence. */
  copy(): HashMap<K, V> {
    return new HashMap(this, { equivalence: equivalenceOf(this) });
  }

  /** The table, unless there is none or the native map has `key`. */
  #tableFor(key: K): ValueTable<K, V> | undefined {
    const table = this.#table;
    return table && (this.#plain.size === 0 || !this.#plain.has(key)) ? table : undefined;
  }

  #set(key: K, value: V): void {
    if (!this.#table && isValueObject(key)) this.#table = new ValueTable();
    const table = this.#tableFor(key);
    if (table) table.set(key, value);
    else this.#plain.set(key, value);
  }
}
