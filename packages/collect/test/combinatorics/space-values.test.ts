import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import {
  arrangements,
  cartesianProduct,
  cartesianProductOf,
  combinations,
  filterSet,
  ImmutableSet,
  intersection,
  listCombinations,
  orderedPermutations,
  permutations,
  powerSet,
  tuple,
} from '../../src';
import { Card } from './space-laws';

const hundred = Array.from({ length: 100 }, (_, at) => at);

test('cartesianProductOf takes a list of axes, and cartesianProduct takes that for one axis', () => {
  const axes = [new Set([1, 2]), new Set(['a'])];
  expect(cartesianProductOf(axes.values()).toArray()).toEqual([
    [1, 'a'],
    [2, 'a'],
  ]);
  expect(cartesianProduct(axes).toArray()).toEqual([[axes[0]], [axes[1]]]);
  expect([cartesianProductOf([]).toArray(), cartesianProductOf({}).toArray()]).toEqual([[[]], [{}]]);
});

test('a record of axes gives records', () => {
  const space = cartesianProductOf({ size: ['S', 'L'], wide: [true] });
  expect([...space]).toStrictEqual([
    { size: 'S', wide: true },
    { size: 'L', wide: true },
  ]);
  const probes = [{ wide: true, size: 'L' }, { size: 'L' }, { size: 'L', tall: true }, ['L', true], null];
  expect(probes.map((probe) => space.indexOf(probe))).toEqual([1, -1, -1, -1, -1]);
  expect(JSON.stringify(space)).toBe(
    '{"axes":[["S","L"],[true]],"names":["size","wide"],"from":"0","to":"2"}',
  );
  const odd = cartesianProductOf(JSON.parse('{"__proto__":[{"isAdmin":true}]}')).at(0);
  expect([Object.keys(odd), odd.isAdmin]).toEqual([['__proto__'], undefined]);
});

test('cartesianProductOf refuses what is neither', () => {
  for (const axes of ['ab', 7, undefined, new Map([['size', ['S']]]), new Date(0)]) {
    expectRefusal(
      () => cartesianProductOf(axes),
      'ERR_INVALID_TYPE',
      /axes must be a list of iterables, or a plain object/,
    );
  }
  expectRefusal(
    () => cartesianProductOf({ size: 1 }),
    'ERR_INVALID_TYPE',
    /the axis "size" must be an iterable/,
  );
});

test('a product as a set has each member once, and compares them by contents', () => {
  const set = cartesianProduct([1, 1, 2], [new Card(1), new Card(1)]).asSet();
  expect([
    set.size,
    set.has([2, new Card(1)]),
    set.has(tuple(1, new Card(1))),
    set.has([3, new Card(1)]),
  ]).toEqual([2, true, true, false]);
  const native = new Set([[2, new Card(1)], 'stranger']);
  expect([...set.difference(native)]).toEqual([[1, new Card(1)]]);
  expect([set.union(native).size, set.intersection(native).size, set.equals(new Set(set))]).toEqual([
    3,
    1,
    true,
  ]);
  const records = cartesianProductOf({ a: [1, 1], b: [2] }).asSet();
  expect([{ b: 2, a: 1 }, { a: 1 }, [1, 2]].map((member) => records.equals(new Set([member])))).toEqual([
    true,
    false,
    false,
  ]);
  const huge = cartesianProductOf(Array(20).fill(hundred)).asSet();
  expect([huge.has(Array(20).fill(7)), inspect(huge).endsWith('99]).asSet()')]).toEqual([true, true]);
});

test('subset spaces are sets', () => {
  const space = powerSet([1, 2]);
  const seen = [];
  space.forEach((subset, same, owner) => seen.push([String(subset), same === subset, owner === space]));
  expect(seen).toEqual(['[]', '[1]', '[2]', '[1, 2]'].map((text) => [text, true, true]));
  expect(String(filterSet(space.slice(2), (subset) => subset.has(1)))).toBe('[[1, 2]]');
  expect(String(intersection(combinations([2, 1, 200], 2), powerSet(hundred)))).toBe('[[2, 1]]');
  const native = new Set([new Set([2, 1]), new Set([3]), 'stranger']);
  expect([String(space.difference(native)), space.union(native).size, space.isDisjointFrom(native)]).toEqual([
    '[[], [1], [2]]',
    6,
    false,
  ]);
});

test('subset spaces are equal as sets are', () => {
  const pairs = combinations([1, 2], 1);
  const equal = [
    combinations([2, 1], 1),
    powerSet([2, 1]).slice(1, 3),
    new Set([new Set([2]), ImmutableSet.of(1)]),
  ];
  const unequal = [
    combinations([1, 3], 1),
    powerSet([1]),
    new Set([new Set([1]), new Set([1])]),
    new Set([[1], [2]]),
    [...pairs],
    permutations([1, 2]),
    undefined,
  ];
  expect([
    equal.filter((other) => !pairs.equals(other)),
    unequal.filter((other) => pairs.equals(other)),
  ]).toEqual([[], []]);
  expect(combinations([1], 0).equals(combinations([2, 3], 0))).toBe(true);
  const huge = powerSet(hundred);
  expect([
    huge.equals(powerSet(hundred.toReversed())),
    huge.equals(powerSet([...hundred.slice(1), -1])),
    huge.slice(1).equals(powerSet(hundred).slice(1)),
  ]).toEqual([true, false, true]);
});

test('other spaces are equal as lists are', () => {
  const space = cartesianProduct([1, 2]);
  const equal = [
    cartesianProductOf([new Set([1, 2])]),
    arrangements([1, 2], 1),
    cartesianProduct([0, 1, 2]).slice(1),
    [[1], [2]],
  ];
  const unequal = [
    cartesianProduct([2, 1]),
    combinations([1, 2], 1),
    cartesianProductOf({ 0: [1, 2] }),
    [[1], [3]],
    [[1]],
    { bigSize: 2n },
    null,
  ];
  expect([
    equal.filter((other) => !space.equals(other)),
    unequal.filter((other) => space.equals(other)),
  ]).toEqual([[], []]);
  expect(
    cartesianProduct([1, 2, 3])
      .slice(0, 2)
      .equals(cartesianProduct([1, 2, 4]).slice(0, 2)),
  ).toBe(true);
  const huge = (first) => cartesianProductOf([first, ...Array(20).fill(hundred)]);
  expect([huge([1, 2]).equals(huge([1, 2])), huge([1, 2]).equals(huge([1, 3]))]).toEqual([true, false]);
});

test('a space prints as the call that makes it', () => {
  expect(
    [
      cartesianProduct([1, 2], 'a').slice(1),
      cartesianProductOf({ a: [1], b: [2, 3] }),
      powerSet('ab'),
      combinations('ab', 1),
      permutations('ab'),
      arrangements('ab', 1),
      listCombinations('ab', 1),
      listCombinations('ab', 1, { repetition: true }),
      orderedPermutations('ba'),
    ].map(String),
  ).toEqual([
    'cartesianProduct([1, 2], [a]).slice(1, 2)',
    'cartesianProductOf({a: [1], b: [2, 3]})',
    'powerSet([a, b])',
    'combinations([a, b], 1)',
    'permutations([a, b])',
    'arrangements([a, b], 1)',
    'listCombinations([a, b], 1)',
    'listCombinations([a, b], 1, {repetition: true})',
    'orderedPermutations([a, b])',
  ]);
});

test('toArray refuses a huge space at once', () => {
  expectRefusal(() => powerSet(hundred).toArray(), 'ERR_LIMIT_EXCEEDED', /toArray takes at most 2\^25/);
  expect(powerSet(hundred).slice(1, 3).toArray().join(' ')).toBe('[0] [1]');
});
