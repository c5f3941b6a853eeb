import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { goodFastHash } from '../../src';

test.each([
  [1, 32],
  [32, 32],
  [33, 128],
  [128, 128],
  [129, 256],
  [1000, 1024],
  [65536, 65536],
])('asked for %d bits, it gives %d, the same each time', (asked, given) => {
  const code = goodFastHash(asked).hashString('kiwi');
  expect([goodFastHash(asked).bits(), code.bits()]).toEqual([given, given]);
  expect(goodFastHash(asked).hashString('kiwi')).toEqual(code);
});

test('the parts of a long hash differ', () => {
  expect(new Set(goodFastHash(1024).hashInt(1).toString().match(/.{32}/g)).size).toBe(8);
});

test('refuses no bits, and too many', () => {
  expectRefusal(() => goodFastHash(0), 'ERR_INVALID_VALUE', 'minimumBits');
  expectRefusal(() => goodFastHash(), 'ERR_INVALID_TYPE', 'minimumBits');
  expectRefusal(() => goodFastHash(65537), 'ERR_LIMIT_EXCEEDED', 'limited to 65536');
});
