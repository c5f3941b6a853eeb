import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../test/support/expect-refusal';
import { compareNaturally, tryCompareNaturally } from '../src';

const rank = (n) => ({ n, compareTo: (other) => n - other.n });
const ASCENDING = [
  [-Infinity, -1, 0, 0.5, Infinity],
  [-1n, 9n, 10n],
  ['', '10', '9', 'Z', 'a', '🥝', '\uffff'],
  [false, true],
  [new Date(-1), runInNewContext('new Date(0)'), new Date(5)],
  [rank(1), rank(2)],
];

test.each(ASCENDING.map((values) => [values]))('orders %o', (values) => {
  values.forEach((a, i) => values.forEach((b, j) => expect(compareNaturally(a, b)).toBe(Math.sign(i - j))));
});

test('refuses mixed kinds', () => {
  for (const [a] of ASCENDING) {
    for (const [b] of ASCENDING.filter(([first]) => first !== a)) {
      expect(tryCompareNaturally(a, b)).toBeNaN();
      expectRefusal(() => compareNaturally(a, b), 'ERR_INVALID_TYPE', 'have no natural order');
    }
  }
});

test.each([[NaN], [null], [undefined], [{}], [[]], [Symbol()], [rank], [{ compareTo() {} }]])(
  'refuses %o',
  (value) => {
    expectRefusal(() => compareNaturally(value, value), 'ERR_INVALID_TYPE', 'has no natural order');
  },
);

test('says that a date is invalid, and names a class that has no order', () => {
  for (const other of [new Date(NaN), new Date(0)]) {
    expectRefusal(
      () => compareNaturally(other, new Date(NaN)),
      'ERR_INVALID_TYPE',
      'an invalid date has no natural order',
    );
  }
  const url = new URL('http://a');
  expectRefusal(
    () => compareNaturally(url, url),
    'ERR_INVALID_TYPE',
    'an instance of URL has no natural order; give a comparator',
  );
});
