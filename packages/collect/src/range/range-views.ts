import { hasTag, wrongType } from '@psidium/internal';
import type { AbstractNavigableMap } from '../sorted/abstract-navigable-map';
import type { AbstractNavigableSet } from '../sorted/abstract-navigable-set';
import type { Range } from './range';
import type { Bound } from '../core/store';
import { isNavigableMap, isNavigableSet } from '../sorted/kinds';

/**
 * The view of a sorted set between a range's endpoints. As in Guava, the set's own order places them: the lower one
 * is where the view starts, and must not come after the upper one.
 *
 * @example
 * subSet(new TreeSet([1, 2, 3, 4]), Range.openClosed(1, 3)); // [2, 3]
 */
export function subSet<T, View>(set: AbstractNavigableSet<T, View>, range: Range<T>): View {
  if (!isNavigableSet(set as ReadonlySet<T>)) throw wrongType('set', 'a sorted set', set);
  const [from, to] = boundsOf(range);
  if (from && to) return set.subSet(from.key, from.inclusive, to.key, to.inclusive);
  if (from) return set.tailSet(from.key, from.inclusive);
  // Every sorted set is of the type of its own views.
  return to ? set.headSet(to.key, to.inclusive) : (set as View);
}

/**
 * As {@link subSet}, for a sorted map.
 *
 * @example
 * subMap(ImmutableSortedMap.of(1, 'a', 2, 'b'), Range.atLeast(2)); // {2=b}
 */
export function subMap<K, V, View>(map: AbstractNavigableMap<K, V, View, unknown>, range: Range<K>): View {
  if (!isNavigableMap(map as ReadonlyMap<K, V>)) throw wrongType('map', 'a sorted map', map);
  const [from, to] = boundsOf(range);
  if (from && to) return map.subMap(from.key, from.inclusive, to.key, to.inclusive);
  if (from) return map.tailMap(from.key, from.inclusive);
  return to ? map.headMap(to.key, to.inclusive) : (map as View);
}

function boundsOf<K>(range: Range<K>): [from: Bound<K> | undefined, to: Bound<K> | undefined] {
  // The DOM has a Range too.
  if (!hasTag(range, 'Range') || !('encloses' in range)) throw wrongType('range', 'a Range', range);
  const [lowerType, upperType] = [range.lowerBoundType(), range.upperBoundType()];
  return [
    lowerType && { key: range.lowerEndpoint() as K, inclusive: lowerType === 'closed' },
    upperType && { key: range.upperEndpoint() as K, inclusive: upperType === 'closed' },
  ];
}
