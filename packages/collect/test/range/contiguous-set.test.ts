import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { ContiguousSet, DiscreteDomain, HashSet, ImmutableSet, ImmutableSortedSet, Range } from '../../src';

const DAY = 86_400_000;
const days = {
  next: (day) => new Date(day.getTime() + DAY),
  previous: (day) => new Date(day.getTime() - DAY),
  distance: (start, end) => (end - start) / DAY,
};

test('views of views answer as those of a sorted set of the same elements do', () => {
  const anyView = fc.tuple(fc.constantFrom('headSet', 'tailSet', 'descendingSet'), fc.nat(9), fc.boolean());
  fc.assert(
    fc.property(fc.array(anyView, { maxLength: 3 }), fc.nat(9), (views, probe) => {
      const [ours, model] = [ContiguousSet.closed(2, 7), ImmutableSortedSet.of(2, 3, 4, 5, 6, 7)].map(
        (whole) => {
          const set = views.reduce((view, [method, ...args]) => view[method](...args), whole);
          const reads = [
            'has',
            'lower',
            'floor',
            'ceiling',
            'higher',
            'rank',
            'select',
            'first',
            'last',
            'comparator',
            'hashCode',
            'toJSON',
          ];
          return [set.size, [...set.descendingIterator()], ...reads.map((method) => set[method](probe))];
        },
      );
      expect(ours).toEqual(model);
    }),
  );
});

test('a huge one is never enumerated', () => {
  const longs = ContiguousSet.create(Range.all(), DiscreteDomain.longs());
  expect([longs.bigSize, longs.last(), longs.select(1), longs.lower(-(2n ** 63n)), longs.lower(0n)]).toEqual([
    2n ** 64n,
    2n ** 63n - 1n,
    1n - 2n ** 63n,
    undefined,
    -1n,
  ]);
  expect([longs.equals(ContiguousSet.closedOpen(-(2n ** 63n), 2n ** 63n)), longs.equals(new Set())]).toEqual([
    true,
    false,
  ]);
  const integers = ContiguousSet.create(Range.all(), DiscreteDomain.integers());
  expect([integers.bigSize, inspect(integers.tailSet(0))]).toEqual([
    2n ** 54n - 1n,
    'ContiguousSet [0..9007199254740991]',
  ]);
  expect([integers.lower(Number.MIN_SAFE_INTEGER), integers.higher(Number.MAX_SAFE_INTEGER)]).toEqual([
    undefined,
    undefined,
  ]);
  for (const read of [() => longs.size, () => longs.hashCode(), () => longs.toJSON()])
    expectRefusal(read, 'ERR_LIMIT_EXCEEDED', /2\^/);
});

test('it is a value', () => {
  const set = ContiguousSet.closed(1, 3);
  deepStrictEqual(set, ContiguousSet.closedOpen(1, 4));
  notDeepStrictEqual(set, ContiguousSet.closed(2, 4));
  expect(
    new HashSet([set, ImmutableSet.of(3, 2, 1), set.descendingSet(), ContiguousSet.closed(2, 4)]).size,
  ).toBe(2);
  const odds = { next: (n) => n + 2, previous: (n) => n - 2, distance: (a, b) => (b - a) / 2 };
  const others = [
    ContiguousSet.closed(1n, 3n),
    ContiguousSet.create(Range.closed(1, 5), odds),
    ContiguousSet.closed(1, 2),
    [1, 2, 3],
  ];
  expect(others.filter((other) => set.equals(other))).toEqual([]);
  expect(ContiguousSet.closedOpen(1, 1).equals(ContiguousSet.closedOpen(2, 2))).toBe(true);
  expect(ContiguousSet.closed(1, 1).equals(ContiguousSet.create(Range.singleton(1), odds))).toBe(true);
});

test('a domain of dates needs no offset, and its dates are copied', () => {
  const week = ContiguousSet.create(Range.closedOpen(new Date(0), new Date(7 * DAY)), days);
  for (const day of [week.first(), week.select(0), ...week]) day.setTime(-1);
  expect([week.size, week.first(), week.descendingSet().select(2)]).toEqual([
    7,
    new Date(0),
    new Date(4 * DAY),
  ]);
  expect([week.has(new Date(DAY)), week.has(new Date(DAY + 1))]).toEqual([true, false]);
});

test('a stranger is absent, or refused', () => {
  const set = ContiguousSet.closed(1, 3);
  expect([1.5, NaN, '2', 2n, null, undefined].filter((value) => set.has(value))).toEqual([]);
  expectRefusal(() => set.floor(1.5), 'ERR_INVALID_VALUE', /must be an integer/);
  expectRefusal(() => ContiguousSet.closed(3, 1), 'ERR_INVALID_VALUE', /must not end before it starts/);
  expectRefusal(() => ContiguousSet.create([1, 2], days), 'ERR_INVALID_TYPE', /range must be a Range/);
  expectRefusal(
    () => ContiguousSet.create(Range.all(), { next: days.next }),
    'ERR_INVALID_TYPE',
    /domain.previous must be a function/,
  );
  expectRefusal(
    () => ContiguousSet.create(Range.atLeast(0n), DiscreteDomain.bigIntegers()),
    'ERR_INVALID_VALUE',
    /has no maxValue/,
  );
});
