import { expect, test } from 'vitest';
import { readAnswers } from '../../../conformance/read-answers';
import { expectRefusal } from '../../../test/support/expect-refusal';
import { combineOrdered, combineUnordered, HashCode } from '../src';

test('codes combine as in Guava', () => {
  for (const row of readAnswers('hashing/combine')) {
    const codes = row.codes.map((text) => HashCode.fromString(text));
    expect(combineOrdered(codes.values()).toString()).toBe(row.ordered);
    expect(combineUnordered(codes).toString()).toBe(row.unordered);
    expect(combineUnordered(codes.toReversed()).toString()).toBe(row.unordered);
  }
});

test.each([combineOrdered, combineUnordered])(
  '%o refuses no codes, unequal lengths and other values',
  (combine) => {
    const code = HashCode.fromInt(1);
    expectRefusal(() => combine([]), 'ERR_INVALID_VALUE', 'codes must not be empty');
    expectRefusal(() => combine([code, HashCode.fromLong(1)]), 'ERR_INVALID_VALUE', 'codes[1] has 64 bits');
    expectRefusal(() => combine([code, '01000000']), 'ERR_INVALID_TYPE', 'codes[1] must be a HashCode');
    expectRefusal(() => combine(code), 'ERR_INVALID_TYPE', 'codes must be an iterable');
  },
);
