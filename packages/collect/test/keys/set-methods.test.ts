import { expect, test } from 'vitest';
import { comparing, HashSet, TreeSet, tuple } from '../../src';

const caseBlind = (...items) =>
  new TreeSet(
    items,
    comparing((text) => text.toLowerCase()),
  );

test('a smaller operand is read by its keys, and a larger one by its has, as ECMA-262 says', () => {
  const set = new HashSet(['x', 'y', 'z']);
  expect([...set.symmetricDifference(caseBlind('X'))]).toEqual(['x', 'y', 'z', 'X']);
  expect([...set.difference(caseBlind('X'))]).toEqual(['x', 'y', 'z']);
  expect([...set.difference(caseBlind('X', 'a', 'b'))]).toEqual(['y', 'z']);
});

test('dates that tie are one element of two trees', () => {
  const days = (...times) => new TreeSet(times.map((time) => new Date(time)));
  const results = ['difference', 'symmetricDifference', 'union'].map((method) =>
    days(1, 2, 3)[method](days(2, 4)),
  );
  expect(results.map((result) => Array.from(result, Number))).toEqual([
    [1, 3],
    [1, 3, 4],
    [1, 2, 3, 4],
  ]);
});

test('a set of one value object does not index a large native operand, and a larger set does so once', () => {
  let hashed = 0;
  const id = (value) => ({
    value,
    equals: (other) => other.value === value,
    hashCode: () => (hashed++, value),
  });
  const ids = (count) => Array.from({ length: count }, (_, value) => id(value));
  const [one, many, large] = [new HashSet([id(500)]), new HashSet(ids(100)), new Set(ids(1000))];
  hashed = 0;
  expect([one.isSubsetOf(large), hashed]).toEqual([true, 0]);
  expect(many.isSubsetOf(large)).toBe(true);
  expect(hashed).toBeLessThan(1200);
  expect(new HashSet([tuple(1)]).isSubsetOf(large)).toBe(false);
});
