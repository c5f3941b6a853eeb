import { checkFunction } from '@psidium/internal';
import { NavigableMap } from '../sorted/navigable-map';
import type { MutableStore } from '../core/store';
import { isSorted, storeOfMap } from './backing-store';
import { filterStore } from './filtered-store';
import { transformStore } from './transformed-store';
import { MutableMapView } from '../core/unsorted-map-views';
import type { FilteredMap, TransformedMap } from './view-types';

/**
 * A live view of the entries that pass `predicate`, sorted if `map` is. Changes go through to `map`, and setting an
 * entry that fails is refused. `size`, `rank` and `select` take O(n), so copy a view that is read often.
 *
 * @example
 * filterEntries(new Map([['a', 1], ['bb', 1]]), ([key, value]) => key.length === value); // {a=1}
 */
export function filterEntries<K, V, M>(
  map: M & ReadonlyMap<K, V>,
  predicate: (entry: [K, V]) => unknown,
): FilteredMap<M, K, V>;
export function filterEntries<K, V>(
  map: ReadonlyMap<K, V>,
  predicate: (entry: [K, V]) => unknown,
): ReadonlyMap<K, V> {
  checkFunction(predicate, 'predicate');
  return toView(filterStore(storeOfMap(map), (key, value) => predicate([key, value])));
}

/**
 * As {@link filterEntries}, by key.
 *
 * @example
 * filterKeys(new Map([['id', 1], ['_secret', 2]]), (key) => !key.startsWith('_')); // {id=1}
 */
export function filterKeys<K, V, Kept extends K, M>(
  map: M & ReadonlyMap<K, V>,
  predicate: (key: K) => key is Kept,
): FilteredMap<M, Kept, V>;
export function filterKeys<K, V, M>(
  map: M & ReadonlyMap<K, V>,
  predicate: (key: K) => unknown,
): FilteredMap<M, K, V>;
export function filterKeys<K, V>(map: ReadonlyMap<K, V>, predicate: (key: K) => unknown): ReadonlyMap<K, V> {
  checkFunction(predicate, 'predicate');
  return toView(filterStore(storeOfMap(map), (key) => predicate(key)));
}

/**
 * As {@link filterEntries}, by value.
 *
 * @example
 * filterValues(new Map([['figs', 0], ['limes', 4]]), (count) => count > 0); // {limes=4}
 */
export function filterValues<K, V, Kept extends V, M>(
  map: M & ReadonlyMap<K, V>,
  predicate: (value: V) => value is Kept,
): FilteredMap<M, K, Kept>;
export function filterValues<K, V, M>(
  map: M & ReadonlyMap<K, V>,
  predicate: (value: V) => unknown,
): FilteredMap<M, K, V>;
export function filterValues<K, V>(
  map: ReadonlyMap<K, V>,
  predicate: (value: V) => unknown,
): ReadonlyMap<K, V> {
  checkFunction(predicate, 'predicate');
  return toView(filterStore(storeOfMap(map), (_key, value) => predicate(value)));
}

/**
 * A live view whose values are computed each time that they are read, sorted if `map` is. Deleting goes through to
 * `map`; there is no setting.
 *
 * @example
 * transformEntries(new Map([['ab', 2]]), (key, times) => key.repeat(times)); // {ab=abab}
 */
export function transformEntries<K, V, W, M>(
  map: M & ReadonlyMap<K, V>,
  transform: (key: K, value: V) => W,
): TransformedMap<M, K, W>;
export function transformEntries<K, V, W>(
  map: ReadonlyMap<K, V>,
  transform: (key: K, value: V) => W,
): ReadonlyMap<K, W> {
  checkFunction(transform, 'transform');
  return toView(transformStore(storeOfMap(map), (key, value) => transform(key, value)));
}

/**
 * As {@link transformEntries}, from the value alone.
 *
 * @example
 * transformValues(new Map([['tea', 250]]), (cents) => cents / 100); // {tea=2.5}
 */
export function transformValues<K, V, W, M>(
  map: M & ReadonlyMap<K, V>,
  transform: (value: V) => W,
): TransformedMap<M, K, W>;
export function transformValues<K, V, W>(
  map: ReadonlyMap<K, V>,
  transform: (value: V) => W,
): ReadonlyMap<K, W> {
  checkFunction(transform, 'transform');
  return toView(transformStore(storeOfMap(map), (_key, value) => transform(value)));
}

function toView<K, V>(store: MutableStore<K, V>): ReadonlyMap<K, V> {
  return isSorted(store) ? new NavigableMap(store) : new MutableMapView(store);
}
