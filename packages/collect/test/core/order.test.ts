import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { ImmutableSortedMap, ImmutableSortedSet, TreeMap, TreeSet } from '../../src';
import { Id, ignoringCase, subtracting } from '../contracts/values';

const entriesOf = (keys) => keys.map((key, at) => [key, at]);

describe.each([
  ['TreeSet', (items, order) => new TreeSet(items, order)],
  ['TreeMap', (keys, order) => new TreeMap(entriesOf(keys), order).keySet()],
  ['ImmutableSortedSet', (items, order) => ImmutableSortedSet.copyOf(items, order)],
  ['ImmutableSortedMap', (keys, order) => ImmutableSortedMap.copyOf(entriesOf(keys), order).keySet()],
])('the order of a %s', (_, make) => {
  test.each([
    [[-1, 2, 10]],
    [[-1n, 2n, 10n]],
    [['10', '9', 'B', 'a', '\ud83e\udd5d', '\uffff']],
    [[false, true]],
    [[new Date(-1), new Date(5)]],
    [[new Id(2), new Id(10)]],
  ])('is natural by default: %s', (sorted) => {
    const set = make([...sorted].reverse());
    expect([[...set], sorted.map((key) => set.rank(key))]).toEqual([sorted, [...sorted.keys()]]);
  });

  test.each([undefined, subtracting])('finds the infinities, with the comparator %s', (order) => {
    const set = make([0, Infinity, -Infinity], order);
    expect([-Infinity, 0, -0, Infinity].map((key) => set.has(key))).toEqual([true, true, true, true]);
    expect([...set.subSet(-Infinity, false, Infinity, true)]).toEqual([0, Infinity]);
  });

  test('refuses what has no natural order, even alone', () => {
    for (const items of [['9', 10], [1, 1n], [NaN], [1, NaN], [{}], [new Date(NaN)]]) {
      expectRefusal(() => make(items), 'ERR_INVALID_TYPE', /no natural order/);
    }
    expectRefusal(() => make([]).floor(NaN), 'ERR_INVALID_TYPE', /NaN has no natural order/);
    expectRefusal(() => make([1]).headSet('1'), 'ERR_INVALID_TYPE', /"1" and 1 have no natural order/);
  });

  test('refuses a comparator that is not one', () => {
    expectRefusal(() => make([], 'asc'), 'ERR_INVALID_TYPE', /comparator must be a function/);
    for (const order of [(a, b) => a > b, () => undefined, subtracting]) {
      expectRefusal(() => make(['a'], order), 'ERR_INVALID_TYPE', /comparator's result must be a number/);
    }
  });

  test('decides what is present, and a value that it cannot place is absent', () => {
    const set = make(['b', 'A'], ignoringCase);
    expect([set.has('a'), set.has(7), set.floor('B'), set.comparator()]).toEqual([
      true,
      false,
      'b',
      ignoringCase,
    ]);
  });

  test('has no place for undefined, though the comparator would tie it with anything', () => {
    const set = make([1, 2, 3], (a, b) => (a < b ? -1 : a > b ? 1 : 0));
    expect([set.has(undefined), set.delete?.(undefined) ?? false, set.size]).toEqual([false, false, 3]);
    for (const view of [set, set.headSet(3)]) {
      for (const method of ['floor', 'higher', 'rank', 'headSet', 'tailSet']) {
        expectRefusal(() => view[method](undefined), 'ERR_INVALID_TYPE', /must be a value, got undefined/);
      }
    }
  });

  test("passes on a comparator's own errors", () => {
    const set = make([1], (a, b) => (a === 13 ? BigInt(0.5) : a - b));
    expect(() => set.has(13)).toThrow(RangeError);
  });

  test('tells boolean bounds from their flags', () => {
    const set = make([true, false]);
    expect([[...set.subSet(false, true)], [...set.subSet(false, false, true, true)]]).toEqual([
      [false],
      [true],
    ]);
  });

  test('survives a long chain of views', () => {
    let view = make([...Array(10).keys()]);
    for (let depth = 0; depth < 20_000; depth++) view = view.tailSet(3).descendingSet().descendingSet();
    expect([view.first(), view.size]).toEqual([3, 7]);
  });
});
