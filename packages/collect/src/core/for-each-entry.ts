import { toItems, wrongType } from '@psidium/internal';

/** Walks a caller's `[key, value]` pairs. It refuses any other item, which a native `Map` reads as `undefined`s. */
export function forEachEntry<K, V>(
  entries: Iterable<readonly [K, V]>,
  action: (key: K, value: V) => void,
): void {
  for (const entry of toItems(entries, 'entries')) {
    if (!isPair(entry)) throw wrongType('each entry', 'a [key, value] pair', entry);
    action(entry[0], entry[1]);
  }
}

export function isPair(value: unknown): value is readonly [unknown, unknown] {
  return Array.isArray(value) && value.length === 2;
}
