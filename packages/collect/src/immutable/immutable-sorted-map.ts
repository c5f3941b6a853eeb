/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the class has all that an ImmutableMap has */
import {
  BY_FACTORY,
  checkByFactory,
  checkFunction,
  compareNaturally,
  hasTag,
  type Comparator,
} from '@psidium/internal';
import { AbstractNavigableMap } from '../sorted/abstract-navigable-map';
import { comparatorOf } from '../sorted/arguments';
import { compare, oppositeOf, toComparator } from '../core/compare';
import type { SortedStore } from '../core/store';
import { ArrayStore } from './array-store';
import { hashOfMap } from '../core/hash-contents';
import type { ImmutableMap } from './immutable-map';
import { ImmutableMapBuilder } from './immutable-map-builder';
import { ImmutableSortedSet } from './immutable-sorted-set';
import { copyEntries, mergeValues, pairUp, type Entry, type KeysAndValues, type Merge } from './inputs';

/**
 * A sorted map that never changes, on two arrays that its views share. Keys that the comparator ties are refused by
 * name, as are `null` and `undefined`. Building takes O(n log n), and `select` O(1).
 *
 * @example
 * const grades = ImmutableSortedMap.of(0, 'fail', 50, 'pass', 80, 'merit');
 * grades.floorEntry(64); // [50, 'pass']
 */
export class ImmutableSortedMap<K, V> extends AbstractNavigableMap<
  K,
  V,
  ImmutableSortedMap<K, V>,
  ImmutableSortedSet<K>
> {
  readonly #memo: { hashCode?: number } = {};

  private constructor(token: object, store: SortedStore<K, V>) {
    checkByFactory(token, 'ImmutableSortedMap.of, copyOf or a builder');
    super(
      store,
      (slice) => new ImmutableSortedMap<K, V>(token, slice),
      (slice) => ImmutableSortedSet.ofStore<K>(slice),
    );
    Object.freeze(this);
  }

  /** @internal */
  static merging<K, V>(
    entries: Iterable<Entry<K, V>>,
    comparator: Comparator<K>,
    merge?: Merge<V>,
  ): ImmutableSortedMap<K, V> {
    const keys: K[] = [];
    const values: V[] = [];
    // The sort is stable. The first key is compared with itself, to refuse a lone one that has no order.
    for (const [key, value] of copyEntries(entries).sort((a, b) => compare(a[0], b[0], comparator))) {
      if (compare(key, keys.at(-1) ?? key, comparator) === 0 && keys.length > 0) {
        values.push(mergeValues(key, values.pop() as V, value, merge));
      } else {
        keys.push(key);
        values.push(value);
      }
    }
    return new ImmutableSortedMap(BY_FACTORY, new ArrayStore(keys, values, comparator));
  }

  /** Takes each key followed by its value, and puts them in natural order. For more than ten, use `copyOf`. */
  static of<K, V>(...keysAndValues: KeysAndValues<K, V>): ImmutableSortedMap<K, V> {
    return ImmutableSortedMap.copyOf(pairUp(keysAndValues));
  }

  /**
   * Takes a map or `[key, value]` pairs, such as `toJSON()` writes. Returns an `ImmutableSortedMap` as it is if it has
   * the same comparator.
   *
   * @param comparator natural order by default, even where `entries` has an order of its own
   */
  static copyOf<K, V>(
    entries: Iterable<readonly [K, V]>,
    comparator?: Comparator<K>,
  ): ImmutableSortedMap<K, V> {
    const order = toComparator(comparator);
    if (isImmutableSortedMap(entries) && entries.comparator() === order) return entries;
    return ImmutableSortedMap.merging(entries, order);
  }

  /** Copies a sorted map, and keeps its comparator. */
  static copyOfSorted<K, V>(
    map: ReadonlyMap<K, V> & { comparator(): Comparator<K> },
  ): ImmutableSortedMap<K, V> {
    return ImmutableSortedMap.copyOf(map, comparatorOf(map, 'map'));
  }

  static naturalOrder<K, V>(): ImmutableMapBuilder<K, V, ImmutableSortedMap<K, V>> {
    return ImmutableSortedMap.orderedBy<K, V>(compareNaturally);
  }

  static reverseOrder<K, V>(): ImmutableMapBuilder<K, V, ImmutableSortedMap<K, V>> {
    return ImmutableSortedMap.orderedBy<K, V>(oppositeOf(compareNaturally));
  }

  static orderedBy<K, V>(comparator: Comparator<K>): ImmutableMapBuilder<K, V, ImmutableSortedMap<K, V>> {
    checkFunction(comparator, 'comparator');
    return new ImmutableMapBuilder((entries, merge) =>
      ImmutableSortedMap.merging(entries, comparator, merge),
    );
  }

  /** It is `'ImmutableSortedMap'`. No type but `any` is both that and the tag of an `ImmutableMap`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as above
  get [Symbol.toStringTag](): any {
    return 'ImmutableSortedMap';
  }

  /** Agrees with `equals`, unless the comparator ties keys that are not equal. It is not for storing. */
  hashCode(): number {
    return (this.#memo.hashCode ??= hashOfMap(this));
  }
}

export interface ImmutableSortedMap<K, V> extends ImmutableMap<K, V> {
  /** A sorted view of the keys. */
  keySet(): ImmutableSortedSet<K>;
}

function isImmutableSortedMap<K, V>(entries: Iterable<Entry<K, V>>): entries is ImmutableSortedMap<K, V> {
  return hasTag(entries, 'ImmutableSortedMap');
}
