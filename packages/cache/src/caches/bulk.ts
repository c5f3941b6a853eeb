import type { Equivalence } from '@psidium/internal';
import { toKeys } from '../core/checks';
import { KeyMap } from '../core/key-map';

/** A caller's keys, checked, with only the first of any that are equal. */
export function distinctKeys<K>(keys: Iterable<K>, equivalence: Equivalence<K> | undefined): K[] {
  const seen = new KeyMap<K, K>(equivalence);
  for (const key of toKeys(keys)) seen.set(key, seen.get(key) ?? key);
  return [...seen.values()];
}

/** The keys that have values, with them. */
export function toMap<K, V>(
  keys: readonly K[],
  valueOf: (key: K, at: number) => V | undefined,
): Map<K, Exclude<V, undefined>> {
  const pairs = keys.map((key, at) => [key, valueOf(key, at)] as const);
  return new Map(pairs.filter(([, value]) => value !== undefined)) as Map<K, Exclude<V, undefined>>;
}
