import { checkFunction } from './checks';

interface Settable<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** ECMA-262's `Map.prototype.getOrInsert`, through a map's own methods. */
export function getOrInsert<K, V>(map: Settable<K, V>, key: K, value: V): V {
  if (map.has(key)) return map.get(key) as V;
  map.set(key, value);
  return value;
}

/** ECMA-262's `Map.prototype.getOrInsertComputed`. The result replaces any value that `compute` itself gave the key. */
export function getOrInsertComputed<K, V>(map: Settable<K, V>, key: K, compute: (key: K) => V): V {
  checkFunction(compute, 'compute');
  if (map.has(key)) return map.get(key) as V;
  const canonicalKey = (key === 0 ? 0 : key) as K; // -0 is 0
  const value = compute(canonicalKey);
  map.set(canonicalKey, value);
  return value;
}
