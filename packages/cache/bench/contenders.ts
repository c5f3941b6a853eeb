import { CacheBuilder } from '@psidium/cache';
import type { LRUCache } from 'lru-cache';

export function ours<K>(size: number): {
  getIfPresent(key: K): number | undefined;
  put(key: K, value: number): void;
} {
  return CacheBuilder.newBuilder().maximumSize(size).build<K, number>();
}

/** Looks each key up, puts it on a miss, and returns the hits. Each contender has a loop of its own, for V8 to tune. */
export function replayOurs<K>(cache: ReturnType<typeof ours<K>>, keys: readonly K[]): number {
  let hits = 0;
  for (const key of keys) {
    if (cache.getIfPresent(key) === undefined) cache.put(key, 1);
    else hits++;
  }
  return hits;
}

export function replayLru<K extends string | number>(cache: LRUCache<K, number>, keys: readonly K[]): number {
  let hits = 0;
  for (const key of keys) {
    if (cache.get(key) === undefined) cache.set(key, 1);
    else hits++;
  }
  return hits;
}
