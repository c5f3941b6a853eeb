import { checkFunction, type Comparator } from '@psidium/internal';
import { HashMap } from '../hash/hash-map';
import { TreeMap } from '../sorted/tree-map';

export type AnyMap<K, V> = HashMap<K, V> | TreeMap<K, V>;

/** An empty map: sorted if there is a comparator, and otherwise in insertion order. */
export function newMap<K, V>(comparator: Comparator<K> | undefined, name: string): AnyMap<K, V> {
  if (comparator === undefined) return new HashMap();
  checkFunction(comparator, name);
  return new TreeMap<K, V>([], comparator);
}
