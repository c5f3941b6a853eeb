import { inspect } from 'node:util';
import fc from 'fast-check';
import { Map as PersistentMap } from 'immutable';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { HashMap, ImmutableSet, Range, TreeSet, tuple } from '../../src';

test('it is a frozen, real array, whose methods give ordinary ones', () => {
  const pair = tuple('oslo', 3);
  expect([Array.isArray(pair), Object.isFrozen(pair), Object.keys(pair)]).toEqual([true, true, ['0', '1']]);
  expect([JSON.stringify(pair), inspect(pair)]).toEqual(['["oslo",3]', "Tuple(2) [ 'oslo', 3 ]"]);
  expect([pair.map(String), pair.slice(1), [...tuple(7)], [...tuple()]]).toStrictEqual([
    ['oslo', '3'],
    [3],
    [7],
    [],
  ]);
  expect(() => pair.push(1)).toThrow(TypeError);
});

test('it is a key by value, with the dates and tuples inside it', () => {
  const make = (time = 0) => tuple('oslo', NaN, null, new Date(time), tuple(1, tuple(new Date(time))));
  const filler = Array.from({ length: 20 }, (_, n) => [n, n]);
  for (const holder of [
    new HashMap([[make(), 1]]),
    ImmutableSet.of(make()),
    PersistentMap(filler).set(make(), 1),
  ]) {
    expect([make(), make(1), [...make()], tuple('oslo')].map((key) => holder.has(key))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  }
  expect([tuple([1]).equals(tuple([1])), tuple(1).equals([1]), tuple(0).equals(tuple(-0))]).toEqual([
    false,
    false,
    true,
  ]);
});

test('it copies a date', () => {
  const cursor = new Date(0);
  const key = tuple(cursor);
  cursor.setUTCFullYear(1999);
  expect(key).toEqual([new Date(0)]);
});

test('it sorts as the text of its digits does', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(9), { maxLength: 3 })), (lists) => {
      const sorted = Array.from(new TreeSet(lists.map((list) => tuple(...list))), (key) => key.join(''));
      expect(sorted).toEqual([...new Set(lists.map((list) => list.join('')))].sort());
    }),
  );
  expect(Range.closedOpen(tuple(1), tuple(2)).contains(tuple(1, 99))).toBe(true);
  expectRefusal(
    () => new TreeSet([tuple(1), tuple('a')]),
    'ERR_INVALID_TYPE',
    '"a" and 1 have no natural order',
  );
  expectRefusal(() => new TreeSet([Range.all(), tuple(1)]), 'ERR_INVALID_TYPE', 'no natural order');
  expect(tuple(1).compareTo({})).toBeNaN();
});
