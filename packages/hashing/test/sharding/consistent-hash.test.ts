import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { consistentHash, HashCode } from '../../src';

test("buckets are Guava's, for a long and for a code of any length", () => {
  for (const { input, buckets, ofLong, ofIntCode } of readAnswers('hashing/consistent-hash')) {
    const long = BigInt(input);
    expect(consistentHash(long, buckets)).toBe(ofLong);
    if (Number.isSafeInteger(Number(long))) expect(consistentHash(Number(long), buckets)).toBe(ofLong);
    expect(consistentHash(HashCode.fromString(`${HashCode.fromLong(long)}ffff`), buckets)).toBe(ofLong);
    expect(consistentHash(HashCode.fromInt(Number(BigInt.asIntN(32, long))), buckets)).toBe(ofIntCode);
  }
});

test('one more bucket moves an input only to that bucket', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.integer({ min: 1, max: 20 }), (input, buckets) => {
      expect([consistentHash(input, buckets), buckets]).toContain(consistentHash(input, buckets + 1));
    }),
  );
});

test('refuses text, an unsafe number, and a count that is no positive int', () => {
  expectRefusal(() => consistentHash('key', 4), 'ERR_INVALID_TYPE', 'input must be a HashCode or a long');
  expectRefusal(() => consistentHash(2 ** 60, 4), 'ERR_INVALID_VALUE', 'input');
  for (const buckets of [0, 2 ** 31, 1.5, NaN])
    expectRefusal(() => consistentHash(1, buckets), 'ERR_INVALID_VALUE', 'buckets');
});
