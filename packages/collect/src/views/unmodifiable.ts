import { ReadonlyNavigableMap } from '../sorted/readonly-navigable-map';
import { ReadonlyNavigableSet } from '../sorted/readonly-navigable-set';
import { isSorted, storeOfMap, storeOfSet } from './backing-store';
import { ReadonlyMapView } from '../core/unsorted-map-views';
import { ReadonlySetView } from '../core/unsorted-set-views';
import type { UnmodifiableMap, UnmodifiableSet } from './view-types';

/**
 * A live view of `set`, sorted if it is. Neither the view nor anything that it returns can change `set`, even after a
 * cast.
 *
 * @example
 * const members = new Set(['ann']);
 * const view = unmodifiableSet(members);
 * members.add('bo');
 * view.has('bo'); // true
 */
export function unmodifiableSet<T, S>(set: S & ReadonlySet<T>): UnmodifiableSet<S, T>;
export function unmodifiableSet<T>(set: ReadonlySet<T>): ReadonlySet<T> {
  const store = storeOfSet(set);
  return isSorted(store) ? new ReadonlyNavigableSet(store) : new ReadonlySetView(store);
}

/**
 * As {@link unmodifiableSet}, for a map.
 *
 * @example
 * unmodifiableMap(new TreeMap([[1, 'a']])).firstEntry(); // [1, 'a']
 */
export function unmodifiableMap<K, V, M>(map: M & ReadonlyMap<K, V>): UnmodifiableMap<M, K, V>;
export function unmodifiableMap<K, V>(map: ReadonlyMap<K, V>): ReadonlyMap<K, V> {
  const store = storeOfMap(map);
  return isSorted(store) ? new ReadonlyNavigableMap(store) : new ReadonlyMapView(store);
}
