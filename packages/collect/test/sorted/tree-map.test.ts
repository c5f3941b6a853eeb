import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { TreeMap } from '../../src';
import { testNavigableMapContract } from '../contracts/navigable-map-contract';
import { ignoringCase } from '../contracts/values';

testNavigableMapContract('TreeMap', { make: (entries) => new TreeMap(entries), writes: 'all' });
testNavigableMapContract('TreeMap with a comparator', {
  make: (entries) => new TreeMap(entries, (a, b) => b - a),
  descending: true,
  writes: 'all',
});

test('the first of tied keys stays, with the last value', () => {
  expect([...new TreeMap([['a', 1]], ignoringCase).set('A', 2)]).toEqual([['a', 2]]);
});

test('a value may be undefined', () => {
  const map = new TreeMap([[0, undefined]]);
  expect([map.has(0), [...map.values()], map.pollLastEntry()]).toStrictEqual([
    true,
    [undefined],
    [0, undefined],
  ]);
});

test('an iterator sees values that are replaced ahead of it', () => {
  const map = new TreeMap([
    [1, 1],
    [2, 1],
    [3, 1],
  ]);
  for (const [key, value] of map) if (key < 3) map.set(key + 1, value * 2);
  expect([...map.values()]).toEqual([1, 2, 4]);
});

test('its key set is live, and cannot be added to', () => {
  const map = new TreeMap();
  const keys = map.keySet().tailSet(1);
  map.set(1, 'a');
  expectRefusal(() => keys.add(2), 'ERR_INVALID_TYPE', /key set cannot be added to/);
  expect([...keys]).toEqual([1]);
});

test('its JSON is pairs that it reads back', () => {
  expect(
    JSON.stringify(
      new TreeMap([
        [2, 'b'],
        [1, 'a'],
      ]),
    ),
  ).toBe('[[1,"a"],[2,"b"]]');
  expect(new TreeMap(JSON.parse('[[1,"a"],[2,"b"]]')).lastEntry()).toEqual([2, 'b']);
});
