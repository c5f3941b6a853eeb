import { toItems, type Comparator } from '@psidium/internal';
import { NavigableSet } from './navigable-set';
import { toComparator } from '../core/compare';
import { BTree } from './b-tree';
import { TreeStore } from './tree-store';

/**
 * A sorted set on a B+ tree. Adding, deleting, finding, `rank`, `select` and the size of a view take O(log n).
 * Elements that the comparator ties are one element, and the first stays.
 *
 * During iteration, it may be changed in any way. The iterator visits neither deleted elements nor added ones.
 *
 * @example
 * const scores = new TreeSet([70, 95, 82]);
 * scores.floor(90); // 82
 * [...scores.tailSet(80)]; // [82, 95]
 */
export class TreeSet<T> extends NavigableSet<T> {
  /** @param comparator natural order by default, even where `items` has an order of its own */
  constructor(items: Iterable<T> = [], comparator?: Comparator<T>) {
    const tree = new BTree<T, unknown>(toComparator(comparator));
    for (const item of toItems(items, 'items')) tree.set(item, undefined);
    super(new TreeStore(tree));
  }

  override get [Symbol.toStringTag](): string {
    return 'TreeSet';
  }

  /** A new set with the same elements and comparator. */
  copy(): TreeSet<T> {
    return new TreeSet(this, this.comparator());
  }
}
