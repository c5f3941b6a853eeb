import { isMap, isSet, wrongType } from '@psidium/internal';
import type { ReadonlyNavigableMap } from './readonly-navigable-map';
import type { ReadonlyNavigableSet } from './readonly-navigable-set';

export function checkSet(value: unknown, name: string): void {
  if (!isSet(value)) throw wrongType(name, 'a set', value);
}

export function checkMap(value: unknown, name: string): void {
  if (!isMap(value)) throw wrongType(name, 'a map', value);
}

export function isNavigableSet<T>(set: ReadonlySet<T>): set is ReadonlyNavigableSet<T> {
  return isSet(set) && 'descendingSet' in set;
}

export function isNavigableMap<K, V>(map: ReadonlyMap<K, V>): map is ReadonlyNavigableMap<K, V> {
  return isMap(map) && 'descendingMap' in map;
}
