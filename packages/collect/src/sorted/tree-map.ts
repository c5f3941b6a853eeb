import type { Comparator } from '@psidium/internal';
import { NavigableMap } from './navigable-map';
import { toComparator } from '../core/compare';
import { forEachEntry } from '../core/for-each-entry';
import { BTree } from './b-tree';
import { TreeStore } from './tree-store';

/**
 * A sorted map on a B+ tree. `set`, `get`, `delete`, navigation, `rank`, `select` and the size of a view take O(log n).
 * Keys that the comparator ties are one key: the first stays, with the last value.
 *
 * During iteration, it may be changed in any way. The iterator sees replaced values, and visits neither deleted keys nor
 * added ones.
 *
 * @example
 * const rates = new TreeMap([[0, 'free'], [100, 'standard'], [1000, 'bulk']]);
 * rates.floorEntry(250); // [100, 'standard']
 */
export class TreeMap<K, V> extends NavigableMap<K, V> {
  /** @param comparator natural order by default, even where `entries` has an order of its own */
  constructor(entries: Iterable<readonly [K, V]> = [], comparator?: Comparator<K>) {
    const tree = new BTree<K, V>(toComparator(comparator));
    forEachEntry(entries, (key, value) => tree.set(key, value));
    super(new TreeStore(tree));
  }

  override get [Symbol.toStringTag](): string {
    return 'TreeMap';
  }

  /** A new map with the same entries and comparator. */
  copy(): TreeMap<K, V> {
    return new TreeMap(this, this.comparator());
  }
}
