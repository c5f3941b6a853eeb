import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../test/support/expect-refusal';
import { Id, ListSet } from './support/values';

const within = (a, b) => a.filter((value) => b.includes(value));
const outside = (a, b) => a.filter((value) => !b.includes(value));

/** The ES2025 results and their order, on arrays of distinct values. */
const MODEL = {
  union: (a, b) => [...a, ...outside(b, a)],
  intersection: (a, b) => (a.length <= b.length ? within(a, b) : within(b, a)),
  difference: outside,
  symmetricDifference: (a, b) => [...outside(a, b), ...outside(b, a)],
  isSubsetOf: (a, b) => outside(a, b).length === 0,
  isSupersetOf: (a, b) => outside(b, a).length === 0,
  isDisjointFrom: (a, b) => within(a, b).length === 0,
};
const ids = fc.uniqueArray(fc.nat(5));
const listed = (result, read = (value) => value) => (result instanceof Set ? [...result].map(read) : result);

test.each(Object.keys(MODEL))(
  '%s follows the specification, for plain values and value objects',
  (method) => {
    fc.assert(
      fc.property(ids, ids, (a, b) => {
        const expected = MODEL[method](a, b);
        for (const other of [new Set(b), new ListSet(b), new Map(b.map((key) => [key, 0]))]) {
          expect(listed(new ListSet(a)[method](other))).toEqual(expected);
        }
        const [left, right] = [a, b].map((list) => list.map((id) => new Id(id)));
        for (const other of [new Set(right), new ListSet(right)]) {
          expect(listed(new ListSet(left)[method](other), ({ id }) => id)).toEqual(expected);
        }
      }),
    );
  },
);

test.each(Object.keys(MODEL))('%s refuses what is not set-like', (method) => {
  const ask = (other) => () => new ListSet([1])[method](other);
  for (const other of [[1], 'a', undefined, { size: 'many' }]) {
    expectRefusal(ask(other), 'ERR_INVALID_TYPE', 'other must be a set');
  }
  expectRefusal(ask({ size: -1 }), 'ERR_INVALID_VALUE', 'other.size');
  expectRefusal(ask({ size: 0, keys() {} }), 'ERR_INVALID_TYPE', 'other.has');
  expectRefusal(ask({ size: 0, has() {} }), 'ERR_INVALID_TYPE', 'other.keys');
});

test('an endless operand is asked, and not walked', () => {
  const evens = { size: Infinity, has: (n) => n % 2 === 0, keys: () => expect.unreachable() };
  const set = new ListSet([1, 2]);
  expect([[...set.intersection(evens)], [...set.difference(evens)]]).toEqual([[2], [1]]);
  expect([set.isSubsetOf(evens), set.isSupersetOf(evens), set.isDisjointFrom(evens)]).toEqual([
    false,
    false,
    false,
  ]);
});

test('equal objects in a native set count once', () => {
  const twins = new Set([new Id(1), new Id(1)]);
  const three = new ListSet([new Id(1), new Id(2), new Id(3)]);
  expect([new ListSet([]).union(twins).size, three.intersection(twins).size]).toEqual([1, 1]);
  expect(new ListSet([new Id(1), new Id(2)]).equals(twins)).toBe(false);
});

test('equals takes any set with the same elements, and nothing else', () => {
  const set = new ListSet([1, 2]);
  expect([new Set([2, 1]), new ListSet([2, 1])].map((other) => set.equals(other))).toEqual([true, true]);
  const map = new Map([
    [1, 1],
    [2, 2],
  ]);
  for (const other of [new Set([1]), new Set([1, 3]), map, [1, 2], 'ab', null])
    expect(set.equals(other)).toBe(false);
});

test('it walks as a native set does', () => {
  const walk = (set) => {
    const calls = [];
    set.forEach(function (value, key, owner) {
      calls.push([this, value, key, owner === set]);
    }, 'context');
    return [calls, [...set.keys()], [...set.entries()]];
  };
  expect(walk(new ListSet([3, 1]))).toEqual(walk(new Set([3, 1])));
  expectRefusal(() => new ListSet([]).forEach(), 'ERR_INVALID_TYPE', 'action');
});

test('it prints its contents, even if it holds itself', () => {
  const items = [1, Object.create(null)];
  const set = new ListSet(items);
  expect([String(set), JSON.stringify(set)]).toEqual(['[1, an object]', '[1,{}]']);
  items[1] = set;
  expect(inspect(set, { depth: 1 })).toBe('ListSet [ 1, [Circular] ]');
});

test('deep comparisons see private contents', () => {
  expect(isDeepStrictEqual(new ListSet([1, 2]), new ListSet([2, 1]))).toBe(true);
  expect(isDeepStrictEqual(new ListSet([1]), new ListSet([2]))).toBe(false);
  expect(new ListSet([1])).toEqual(new ListSet([1]));
  expect(new ListSet([1])).not.toEqual(new ListSet([2]));
});
