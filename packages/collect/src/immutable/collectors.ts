import { checkFunction, checkIterable, type Comparator } from '@psidium/internal';
import { toComparator } from '../core/compare';
import { ImmutableMap } from './immutable-map';
import { ImmutableSortedMap } from './immutable-sorted-map';
import type { Entry } from './inputs';

/**
 * Makes an entry from each item. A repeated key is refused by name, unless there is a `merge`, which is given the value
 * so far and then the new one.
 *
 * @example
 * toImmutableMap(['ant', 'bee', 'asp'], (word) => word[0], () => 1, (a, b) => a + b); // {a=2, b=1}
 */
export function toImmutableMap<T, K, V>(
  items: Iterable<T>,
  toKey: (item: T) => K,
  toValue: (item: T) => V,
  merge?: (kept: V, added: V) => V,
): ImmutableMap<K, V> {
  return ImmutableMap.merging(toEntries(items, toKey, toValue, merge), merge);
}

/**
 * As {@link toImmutableMap}, but sorted. Keys that the comparator ties count as repeated.
 *
 * @param comparator `undefined` for natural order
 * @example
 * toImmutableSortedMap(['wasp', 'ant'], undefined, (word) => word.length, (word) => word); // {3=ant, 4=wasp}
 */
export function toImmutableSortedMap<T, K, V>(
  items: Iterable<T>,
  comparator: Comparator<K> | undefined,
  toKey: (item: T) => K,
  toValue: (item: T) => V,
  merge?: (kept: V, added: V) => V,
): ImmutableSortedMap<K, V> {
  return ImmutableSortedMap.merging(toEntries(items, toKey, toValue, merge), toComparator(comparator), merge);
}

function* toEntries<T, K, V>(
  items: Iterable<T>,
  toKey: (item: T) => K,
  toValue: (item: T) => V,
  merge: unknown,
): Generator<Entry<K, V>> {
  checkIterable(items, 'items');
  checkFunction(toKey, 'toKey');
  checkFunction(toValue, 'toValue');
  if (merge !== undefined) checkFunction(merge, 'merge');
  for (const item of items) yield [toKey(item), toValue(item)];
}
