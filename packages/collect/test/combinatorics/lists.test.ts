import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { arrangements, listCombinations, orderedPermutations } from '../../src';
import { ignoringCase } from '../contracts/values';
import { Card, expectLikeArray } from './space-laws';

const anyItems = fc.array(fc.nat(2), { maxLength: 4 });
const anySlice = fc.tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: -4, max: 30 }));
const upTo = (length) => Array.from({ length }, (_, at) => at);

/** As itertools defines them: the rows of k positions, in dictionary order, that pass a test. */
function rowsOf(items, k, mayFollow) {
  let rows = [[]];
  for (let place = 0; place < k; place++) {
    rows = rows.flatMap((row) =>
      upTo(items.length)
        .filter((at) => mayFollow(row, at))
        .map((at) => [...row, at]),
    );
  }
  return rows.map((row) => row.map((at) => items[at]));
}

const isUnused = (row, at) => !row.includes(at);

test.each([
  ['arrangements', arrangements, isUnused],
  ['listCombinations', listCombinations, (row, at) => row.every((earlier) => earlier < at)],
  [
    'listCombinations with repetition',
    (items, k) => listCombinations(items, k, { repetition: true }),
    (row, at) => row.every((earlier) => earlier <= at),
  ],
])('%s are the rows that itertools gives', (_name, make, mayFollow) => {
  fc.assert(
    fc.property(anyItems, fc.nat(4), anySlice, (items, k, slice) => {
      const [space, rows] = [make(items, k), rowsOf(items, k, mayFollow)];
      expectLikeArray(space, rows, slice);
      expect(space.toArray()).toEqual(rows);
      for (const row of rowsOf([0, 1, 3], k, () => true))
        expect(space.has(row)).toBe(rows.some((kept) => kept.join() === row.join()));
    }),
  );
  const cards = make([new Card(1), new Card(3)], 1);
  expect([[new Card(3)], [], 'a', undefined].map((row) => cards.indexOf(row))).toEqual([1, -1, -1, -1]);
  expectRefusal(() => make([1], -1), 'ERR_INVALID_VALUE', /k must be an integer/);
  expectRefusal(() => make([1]), 'ERR_INVALID_TYPE', /k must be a number/);
  expect(make([], 2 ** 20).size).toBe(0);
});

test('ordered permutations are the distinct arrangements, sorted', () => {
  fc.assert(
    fc.property(anyItems, anySlice, (items, slice) => {
      const distinct = new Map(rowsOf(items, items.length, isUnused).map((row) => [row.join(), row]));
      expectLikeArray(
        orderedPermutations(items),
        [...distinct.keys()].sort().map((key) => distinct.get(key)),
        slice,
      );
    }),
  );
  expect([[1, 1], [1], ['a', 'b'], 7].map((row) => orderedPermutations([1, 2]).has(row))).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test('items that tie keep the order of the input, and all of them appear', () => {
  const space = orderedPermutations(['b', 'A', 'a'], ignoringCase);
  expect(space.toArray().map((row) => row.join(''))).toEqual(['Aab', 'Aba', 'bAa']);
  expect([space.indexOf(['b', 'a', 'A']), space.indexOf(['b', 'a', 'a'])]).toEqual([2, -1]);
  for (const items of [[NaN], [1, undefined], [1, 'a']])
    expectRefusal(() => orderedPermutations(items), 'ERR_INVALID_TYPE', /natural order/);
});

test('sizes count equal items as each function says', () => {
  const spaces = [
    orderedPermutations([2, 2, 5, 5]),
    arrangements([1, 2, 3, 4], 2),
    listCombinations([7, 7, 8], 2),
  ];
  expect(spaces.map((space) => space.size)).toEqual([6, 12, 3]);
  expect(orderedPermutations('mississippi').size).toBe(34_650);
});

test('a huge space is indexed without enumerating it', () => {
  const items = upTo(60);
  for (const space of [
    arrangements(items, 30),
    listCombinations(items, 30),
    listCombinations(items, 30, { repetition: true }),
    orderedPermutations([...items, ...items]),
  ]) {
    const index = (space.bigSize * 2n) / 3n;
    expect(space.indexOf(space.at(index))).toBe(index);
    expect(space.slice(index, index + 2n).toArray()).toEqual([space.at(index), space.at(index + 1n)]);
  }
  const zeros = Array(40).fill(0);
  for (const make of [arrangements, listCombinations])
    expect(make(zeros, 20).slice(-1).indexOf(zeros.slice(20))).toBe(0);
});

test('options are checked', () => {
  expectRefusal(() => listCombinations([1], 1, true), 'ERR_INVALID_TYPE', /options must be an object/);
  expectRefusal(() => listCombinations([1], 1, { repeat: true }), 'ERR_INVALID_TYPE', /one of repetition/);
  expectRefusal(
    () => listCombinations([1], 1, { repetition: 1 }),
    'ERR_INVALID_TYPE',
    /repetition must be a boolean/,
  );
  expectRefusal(
    () => listCombinations([1], 2 ** 30, { repetition: true }),
    'ERR_LIMIT_EXCEEDED',
    /at most 2\^20/,
  );
});
