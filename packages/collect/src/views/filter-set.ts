import { checkFunction } from '@psidium/internal';
import { NavigableSet } from '../sorted/navigable-set';
import { isSorted, storeOfSet } from './backing-store';
import { filterStore } from './filtered-store';
import { MutableSetView } from '../core/unsorted-set-views';
import type { FilteredSet } from './view-types';

/**
 * A live view of the elements that pass `predicate`, sorted if `set` is. Changes go through to `set`, and adding an
 * element that fails is refused. `size`, `rank` and `select` take O(n), so copy a view that is read often.
 *
 * @example
 * const numbers = new Set([1, 2, 3, 4]);
 * filterSet(numbers, (n) => n % 2 === 0).clear();
 * [...numbers]; // [1, 3]
 */
export function filterSet<T, Kept extends T, S>(
  set: S & ReadonlySet<T>,
  predicate: (value: T) => value is Kept,
): FilteredSet<S, Kept>;
export function filterSet<T, S>(set: S & ReadonlySet<T>, predicate: (value: T) => unknown): FilteredSet<S, T>;
export function filterSet<T>(set: ReadonlySet<T>, predicate: (value: T) => unknown): ReadonlySet<T> {
  const store = filterStore(storeOfSet(set), (value) => predicate(value));
  checkFunction(predicate, 'predicate');
  return isSorted(store) ? new NavigableSet(store) : new MutableSetView(store);
}
