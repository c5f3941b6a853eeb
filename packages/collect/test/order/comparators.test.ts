import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import {
  comparing,
  compound,
  lexicographical,
  naturalOrder,
  nullsFirst,
  nullsLast,
  reversed,
} from '../../src';
import { explicit } from '../../src/order/explicit';
import { Card } from '../combinatorics/space-laws';

const subtract = (a, b) => a - b;

test("each sorts as Guava's Ordering does", () => {
  const byParity = comparing((digit) => digit % 2);
  for (const { values, lists, ...guava } of readAnswers('collect/orderings')) {
    const zeroAsNull = values.map((digit) => digit || null);
    expect({
      reversed: values.toSorted(reversed(byParity)),
      byParity: values.toSorted(byParity),
      compound: values.toSorted(compound(byParity, reversed())),
      explicit: values.toSorted(explicit([2, 0, 3, 1])),
      nullsFirst: zeroAsNull.toSorted(nullsFirst(reversed())),
      nullsLast: zeroAsNull.toSorted(nullsLast()),
      sorted: lists.toSorted(lexicographical()),
    }).toEqual(guava);
  }
});

test('natural order is the default, and refuses what has none', () => {
  expect([10, 9, 1].sort(naturalOrder())).toEqual([1, 9, 10]);
  expect(reversed()).toBe(reversed(naturalOrder()));
  for (const comparator of [naturalOrder(), reversed(), comparing((value) => value), nullsFirst()]) {
    expectRefusal(() => comparator('9', 10), 'ERR_INVALID_TYPE', /no natural order/);
  }
});

test('null and undefined are tied, and never reach the comparator', () => {
  const inner = vi.fn();
  const pairs = [
    [null, undefined],
    [undefined, 0],
    [0, null],
  ];
  expect(pairs.map(([a, b]) => nullsFirst(inner)(a, b))).toEqual([0, -1, 1]);
  expect(pairs.map(([a, b]) => nullsLast(inner)(a, b))).toEqual([0, 1, -1]);
  expect(inner).not.toHaveBeenCalled();
});

test('compound copies its parts, and stops at the first that decides', () => {
  const last = vi.fn();
  const parts = [() => 0, subtract, last];
  const comparator = compound(parts);
  parts.length = 0;
  expect([comparator(1, 3), compound()(1, 3)]).toEqual([-2, 0]);
  expect(last).not.toHaveBeenCalled();
});

test('equal infinities tie under subtraction, and a boolean result is refused', () => {
  expect(compound(subtract, () => 1)(Infinity, Infinity)).toBe(1);
  expect(lexicographical(subtract)([Infinity, 1], [Infinity, 2])).toBe(-1);
  expectRefusal(
    () => compound((a, b) => a > b)(1, 2),
    'ERR_INVALID_TYPE',
    /result must be a number, got false/,
  );
});

test('lexicographical orders ASCII text as < does', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 4 });
  fc.assert(fc.property(word, word, (a, b) => lexicographical()(a, b) === (a < b ? -1 : a > b ? 1 : 0)));
});

test('lexicographical closes both iterators', () => {
  const closed = [];
  function* endless(value) {
    try {
      for (;;) yield value;
    } finally {
      closed.push(value);
    }
  }
  expect([lexicographical()(endless(1), endless(2)), closed]).toEqual([-1, [1, 2]]);
  expectRefusal(() => lexicographical()([1], 1), 'ERR_INVALID_TYPE', /each value must be an iterable, got 1/);
});

test('explicit knows values by equality, and refuses repeats and strangers', () => {
  const comparator = explicit([new Card(3), new Card(1)]);
  expect(comparator(new Card(3), new Card(1))).toBe(-1);
  expectRefusal(
    () => comparator(new Card(3), new Card(5)),
    'ERR_INVALID_VALUE',
    /card 5 is not in the explicit order/,
  );
  expectRefusal(() => explicit([new Card(1), new Card(1)]), 'ERR_INVALID_VALUE', /card 1 twice/);
  expectRefusal(() => explicit([null]), 'ERR_INVALID_TYPE', /each value/);
  expectRefusal(() => explicit('a', 'b'), 'ERR_INVALID_TYPE', /valuesInOrder must be an iterable/);
});

test('what is not a function is refused at once', () => {
  for (const make of [
    comparing,
    (bad) => comparing(String, bad),
    reversed,
    compound,
    nullsFirst,
    nullsLast,
    lexicographical,
  ]) {
    expectRefusal(() => make('age'), 'ERR_INVALID_TYPE', /must be a function, got "age"/);
  }
  expectRefusal(() => compound(null), 'ERR_INVALID_TYPE', /comparators must be an iterable/);
});

test('naturalOrder passed uncalled is refused', () => {
  expectRefusal(() => [2, 1].sort(naturalOrder), 'ERR_INVALID_TYPE', /write naturalOrder\(\)/);
});
