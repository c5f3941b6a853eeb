import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { icebergBucket } from '../../src';

// The hashes are those in appendix B of the Iceberg table specification.
test.each([
  ['int', 34, 2017239379],
  ['long', 34n, 2017239379],
  ['string', 'iceberg', 1210000089],
  ['decimal 14.20', Uint8Array.of(0x05, 0x8c), -500754589],
  ['date', Date.UTC(2017, 10, 16) / 86_400_000, -653330422],
  ['time', (22 * 3600 + 31 * 60 + 8) * 1e6, -662762989],
  ['timestamp', BigInt(Date.UTC(2017, 10, 16, 22, 31, 8)) * 1000n, -2047944441],
  ['uuid', Buffer.from('f79c3e09677c4bbda4793f349cb785e7', 'hex'), 1488055340],
  ['binary', Uint8Array.of(0, 1, 2, 3), -188683207],
])('buckets a %s as the specification does', (_, value, hash) => {
  for (const buckets of [1, 100, 2 ** 31 - 1])
    expect(icebergBucket(value, buckets)).toBe((hash & 0x7fffffff) % buckets);
});

test('refuses what has no bucket, or more than one', () => {
  for (const value of [new Date(0), true, null]) {
    expectRefusal(
      () => icebergBucket(value, 4),
      'ERR_INVALID_TYPE',
      'value must be a string, an integer or bytes',
    );
  }
  expectRefusal(() => icebergBucket(14.2, 4), 'ERR_INVALID_VALUE', 'got 14.2');
  expectRefusal(() => icebergBucket(1, 0), 'ERR_INVALID_VALUE', 'buckets');
});
