import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { concatenating, crc32, murmur3_128, sha256 } from '../../src';

test('takes any iterable, once, and may be nested', () => {
  const parts = [crc32(), concatenating(new Set([murmur3_128(7), sha256()]).values())];
  const fn = concatenating(parts);
  parts.length = 0;
  const expected = [crc32(), murmur3_128(7), sha256()].map((part) => part.hashString('kiwi')).join('');
  expect(fn.hashString('kiwi').toString()).toBe(expected);
  expect(String(fn)).toBe('concatenating([crc32(), concatenating([murmur3_128(7), sha256()])])');
});

test('refuses an empty list, and names an item that is no function', () => {
  expectRefusal(() => concatenating([]), 'ERR_INVALID_VALUE', 'functions must not be empty');
  expectRefusal(
    () => concatenating([crc32(), sha256]),
    'ERR_INVALID_TYPE',
    'functions[1] must be a HashFunction',
  );
  expectRefusal(() => concatenating(crc32(), sha256()), 'ERR_INVALID_TYPE', 'functions must be an iterable');
});
