import { expect, test } from 'vitest';
import { CacheBuilder } from '../../src';

test('getOrInsert fills a key that is absent or has expired, and keeps one that is there', () => {
  let now = 0;
  const map = CacheBuilder.newBuilder()
    .ticker(() => now)
    .expireAfterWrite(10)
    .build()
    .asMap();
  expect([map.getOrInsert('a', 1), map.getOrInsert('a', 2)]).toEqual([1, 1]);
  now = 10;
  expect([map.getOrInsertComputed('a', (key) => `${key}!`), map.get('a')]).toEqual(['a!', 'a!']);
});
