import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { comparing, greatestOf, leastOf, Multiset, nullsFirst } from '../../src';

test('they give what a stable sort begins with', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20), { maxLength: 150, size: 'max' }), fc.nat(12), (keys, k) => {
      const items = [...keys.entries()];
      const byKey = (a, b) => a[1] - b[1];
      expect(leastOf(items.values(), k, byKey)).toEqual(items.toSorted(byKey).slice(0, k));
      expect(greatestOf(items, k, byKey)).toEqual(items.toSorted((a, b) => byKey(b, a)).slice(0, k));
    }),
  );
});

test('comparisons follow n and not n log k, even where each item is a new best', () => {
  let comparisons = 0;
  const rising = Array.from({ length: 50_000 }, (_, at) => at);
  const greatest = greatestOf(rising, 1000, (a, b) => (comparisons++, a - b));
  expect(greatest).toEqual(rising.slice(-1000).reverse());
  // It averages 10 an item, whatever k is.
  expect(comparisons / rising.length).toBeLessThan(14);
});

test("a multiset's top entries are one call", () => {
  const letters = new Multiset([...'mississippi']);
  expect(
    greatestOf(
      letters.entries(),
      2,
      comparing(([, count]) => count),
    ).join(' '),
  ).toBe('i,4 s,4');
});

test('arguments are checked, and the comparator decides about undefined', () => {
  expect(leastOf([2, undefined, 1], 2 ** 40, nullsFirst())).toEqual([undefined, 1, 2]);
  expectRefusal(() => leastOf([1], -1), 'ERR_INVALID_VALUE', /k must be an integer/);
  expectRefusal(() => greatestOf(1, 1), 'ERR_INVALID_TYPE', /items must be an iterable/);
  expectRefusal(() => leastOf([NaN], 1), 'ERR_INVALID_TYPE', /NaN/);
});
