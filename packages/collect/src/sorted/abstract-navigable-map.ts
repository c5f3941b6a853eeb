import type { Comparator } from '@psidium/internal';
import { pickEntry, pickKey, type SortedStore } from '../core/store';
import { StoredMap } from '../core/stored-map';
import { checkIndex, sliceBetween, toBound, type SubViewArguments } from './arguments';

/**
 * What every sorted map and each of its views can answer. "Before" and "after" are in the map's own order, so a
 * descending view turns them round. A key that has no place in the order is absent to `has` and `get`, and refused by
 * the rest. Entries are fresh tuples. Each method takes O(log n), except on a filtered view.
 */
export abstract class AbstractNavigableMap<K, V, View, KeySet> extends StoredMap<K, V> {
  readonly #store: SortedStore<K, V>;
  readonly #toView: (store: SortedStore<K, V>) => View;
  readonly #toKeySet: (store: SortedStore<K, V>) => KeySet;

  /** @internal The functions are given slices of `store`, which are of its kind. */
  constructor(store: SortedStore<K, V>, toView: (store: never) => View, toKeySet: (store: never) => KeySet) {
    super(store);
    this.#store = store;
    this.#toView = toView as (store: SortedStore<K, V>) => View;
    this.#toKeySet = toKeySet as (store: SortedStore<K, V>) => KeySet;
  }

  /** The order in which the map iterates. It is a function for natural order too. */
  comparator(): Comparator<K> {
    return this.#store.comparator;
  }

  /** `undefined` if the map is empty. */
  firstKey(): K | undefined {
    return this.#store.end(false, pickKey);
  }

  /** `undefined` if the map is empty. */
  firstEntry(): [K, V] | undefined {
    return this.#store.end(false, pickEntry);
  }

  /** `undefined` if the map is empty. */
  lastKey(): K | undefined {
    return this.#store.end(true, pickKey);
  }

  /** `undefined` if the map is empty. */
  lastEntry(): [K, V] | undefined {
    return this.#store.end(true, pickEntry);
  }

  /** The nearest key before `key`. */
  lowerKey(key: K): K | undefined {
    return this.#store.nearest(key, false, true, pickKey);
  }

  /** The nearest entry before `key`. */
  lowerEntry(key: K): [K, V] | undefined {
    return this.#store.nearest(key, false, true, pickEntry);
  }

  /** The nearest key at or before `key`. */
  floorKey(key: K): K | undefined {
    return this.#store.nearest(key, true, true, pickKey);
  }

  /** The nearest entry at or before `key`. */
  floorEntry(key: K): [K, V] | undefined {
    return this.#store.nearest(key, true, true, pickEntry);
  }

  /** The nearest key at or after `key`. */
  ceilingKey(key: K): K | undefined {
    return this.#store.nearest(key, true, false, pickKey);
  }

  /** The nearest entry at or after `key`. */
  ceilingEntry(key: K): [K, V] | undefined {
    return this.#store.nearest(key, true, false, pickEntry);
  }

  /** The nearest key after `key`. */
  higherKey(key: K): K | undefined {
    return this.#store.nearest(key, false, false, pickKey);
  }

  /** The nearest entry after `key`. */
  higherEntry(key: K): [K, V] | undefined {
    return this.#store.nearest(key, false, false, pickEntry);
  }

  /** How many keys come before `key`, which need not be present. */
  rank(key: K): number {
    return this.#store.rank(key);
  }

  /** The entry that has `index` entries before it, or `undefined` past the end. */
  select(index: number): [K, V] | undefined {
    checkIndex(index);
    return this.#store.select(index, pickEntry);
  }

  /** A view of the entries before `to`, and of the one at `to` if `inclusive`. */
  headMap(to: K, inclusive = false): View {
    return this.#toView(this.#store.slice(undefined, toBound(to, inclusive)));
  }

  /** A view of the entries after `from`, and of the one at `from` unless `inclusive` is `false`. */
  tailMap(from: K, inclusive = true): View {
    return this.#toView(this.#store.slice(toBound(from, inclusive), undefined));
  }

  /** A view of the entries between two bounds. With two arguments, `from` is included and `to` is not. */
  subMap(from: K, to: K): View;
  subMap(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): View;
  subMap(...args: SubViewArguments<K>): View {
    return this.#toView(sliceBetween(this.#store, args));
  }

  /** A view in the opposite order. */
  descendingMap(): View {
    return this.#toView(this.#store.reversed());
  }

  /** A sorted view of the keys. Where the map can be changed, deleting a key deletes its entry. */
  keySet(): KeySet {
    return this.#toKeySet(this.#store);
  }

  /** `keySet()` in the opposite order. */
  descendingKeySet(): KeySet {
    return this.#toKeySet(this.#store.reversed());
  }
}
