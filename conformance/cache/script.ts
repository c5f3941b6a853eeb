import type { CacheBuilder } from '@psidium/cache';

type Call =
  'get' | 'getIfPresent' | 'has' | 'mapGet' | 'put' | 'invalidate' | 'invalidateAll' | 'refresh' | 'wait';

export interface ScriptRow {
  /** -1 where one is not set. */
  readonly settings: readonly [size: number, weight: number, write: number, access: number, refresh: number];
  readonly steps: readonly (readonly [call: Call, key: number])[];
  /** For each step: its result, the size, the statistics, and the removals, sorted. */
  readonly outcomes: readonly string[];
}

/** Puts a row's steps to a cache from `Builder`, which is the source's or the built package's. */
export function outcomesOf(Builder: typeof CacheBuilder, { settings, steps }: ScriptRow): string[] {
  const [size, weight, write, access, refresh] = settings;
  const removals: string[] = [];
  let now = 0;
  let step = 0;
  const builder = Builder.newBuilder<number, number>()
    .evictionPolicy('lru')
    .recordStats()
    .ticker(() => now)
    .errorListener(() => undefined)
    .removalListener(({ key, value, cause }) => removals.push(`${key}=${String(value)}:${cause}`));
  if (size >= 0) builder.maximumSize(size);
  if (weight >= 0) builder.maximumWeight(weight).weigher((_, value) => value % 5);
  if (write >= 0) builder.expireAfterWrite(write);
  if (access >= 0) builder.expireAfterAccess(access);
  if (refresh >= 0) builder.refreshAfterWrite(refresh);
  const cache = builder.build(() => {
    if (step % 7 === 6) throw new Error('failed');
    return step;
  });
  const calls: Record<Call, (key: number) => unknown> = {
    get: (key) => cache.get(key),
    getIfPresent: (key) => cache.getIfPresent(key),
    has: (key) => cache.asMap().has(key),
    mapGet: (key) => cache.asMap().get(key),
    put: (key) => {
      cache.put(key, step);
    },
    invalidate: (key) => {
      cache.invalidate(key);
    },
    invalidateAll: () => {
      cache.invalidateAll();
    },
    refresh: (key) => {
      cache.refresh(key);
    },
    wait: (time) => {
      now += time;
    },
  };
  return steps.map(([call, key], at) => {
    step = at;
    let result: string;
    try {
      result = JSON.stringify(calls[call](key) ?? null);
    } catch (error) {
      result = (error as Error).message;
    }
    cache.cleanUp();
    const { hitCount, missCount, loadSuccessCount, loadExceptionCount, evictionCount } = cache.stats();
    const counts = [hitCount, missCount, loadSuccessCount, loadExceptionCount, evictionCount];
    return [result, cache.size, counts.join('/'), removals.splice(0).sort().join()].join(' ');
  });
}
