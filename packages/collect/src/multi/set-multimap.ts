import { checkFunction, checkOptions, HashSet, type Comparator } from '@psidium/internal';
import { TreeSet } from '../sorted/tree-set';
import { liveSet } from '../core/key-views';
import type { ReadonlySetView } from '../core/unsorted-set-views';
import { Multimap, type MultimapOptions } from './multimap';

export interface SetMultimapOptions<K, V> extends MultimapOptions<K> {
  /** Sorts each key's values, and makes those that it ties one value. Without it, they are in insertion order. */
  readonly valueComparator?: Comparator<V> | undefined;
}

/**
 * A multimap that holds each entry once. Keys and values compare as in a `HashMap`. Putting, finding and deleting an
 * entry take O(1), or O(log n) with comparators.
 *
 * @example
 * const roles = new SetMultimap([['ann', 'admin']]);
 * roles.put('ann', 'admin'); // false
 * roles.get('ann').has('admin'); // true
 */
export class SetMultimap<K, V> extends Multimap<K, V, ReadonlySetView<V>> {
  constructor(entries: Iterable<readonly [K, V]> = [], options: SetMultimapOptions<K, V> = {}) {
    checkOptions(options);
    const { valueComparator } = options;
    if (valueComparator !== undefined) checkFunction(valueComparator, 'valueComparator');
    super(entries, options, () => (valueComparator ? new TreeSet([], valueComparator) : new HashSet()));
  }

  get [Symbol.toStringTag](): string {
    return 'SetMultimap';
  }

  /** A live, read-only view, which follows `key` even while it is absent. */
  get(key: K): ReadonlySetView<V> {
    return liveSet(() => this.bucketOf(key) as HashSet<V> | TreeSet<V> | undefined);
  }
}
