import { expect, test, vi } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import {
  filterEntries,
  filterKeys,
  filterValues,
  HashMap,
  ImmutableMap,
  Range,
  subMap,
  transformEntries,
  transformValues,
  TreeMap,
  unmodifiableMap,
} from '../../src';
import { testMapContract } from '../contracts/map-contract';

const behind = (entries) => new Map([[1, 'hidden'], ...entries]);
const isShown = (value) => value !== 'hidden';

for (const [name, writes, make] of [
  ['filterKeys', 'all', (entries) => filterKeys(behind(entries), (key) => key > 1)],
  ['filterValues', 'all', (entries) => filterValues(behind(entries), isShown)],
  [
    'filterEntries',
    'all',
    (entries) => filterEntries(new HashMap(behind(entries)), ([, value]) => isShown(value)),
  ],
  [
    'transformValues',
    'delete',
    (entries) => transformValues(new Map(entries.map(([key, value]) => [key, [value]])), String),
  ],
  [
    'transformEntries of filterValues',
    'delete',
    (entries) => transformEntries(filterValues(behind(entries), isShown), (_, value) => value),
  ],
  [
    'filterValues of an immutable map',
    'none',
    (entries) => filterValues(ImmutableMap.copyOf(behind(entries)), isShown),
  ],
  ['unmodifiableMap', 'none', (entries) => unmodifiableMap(new Map(entries))],
]) {
  testMapContract(name, { make, writes });
}

test.each([Map, TreeMap])('a filtered %o is live, and changes only what it shows', (Class) => {
  const map = new Class([
    ['a', 0],
    ['b', 1],
  ]);
  const view = filterValues(map, (count) => count > 0).set('c', 2);
  map.set('b', 0);
  expectRefusal(() => view.set('c', 0), 'ERR_INVALID_VALUE', /predicate refuses "c"/);
  expect([view.delete('a'), view.get('a'), view.has('b'), [...view]]).toEqual([
    false,
    undefined,
    false,
    [['c', 2]],
  ]);
  view.clear();
  expect([...map.keys()]).toEqual(['a', 'b']);
});

test.each([Map, TreeMap])(
  'a transformed %o computes a value each time it is read, and only then',
  (Class) => {
    const map = new Class([
      ['a', 1],
      ['b', undefined],
    ]);
    const transform = vi.fn((key, value) => key + value);
    const view = transformEntries(map, transform);
    expect([view.size, view.has('a'), [...view.keys()], view.get('z')]).toEqual([
      2,
      true,
      ['a', 'b'],
      undefined,
    ]);
    expect(view.firstKey?.() ?? 'a').toBe('a');
    expect(transform).not.toHaveBeenCalled();
    map.set('a', 2);
    expect([view.get('a'), view.get('b')]).toEqual(['a2', 'bundefined']);
    expectRefusal(() => view.set('a', 'x'), 'ERR_INVALID_TYPE', /transformed view cannot be set/);
    expect([view.delete('a'), map.has('a')]).toEqual([true, false]);
  },
);

test('a filter of a transformed map can be cleared, where Guava refuses', () => {
  const map = new TreeMap([1, 2, 3].map((key) => [key, key]));
  filterValues(
    transformValues(
      filterKeys(map, (key) => key > 1),
      String,
    ),
    (text) => text !== '3',
  ).clear();
  expect([...map.keys()]).toEqual([1, 3]);
});

test('filterKeys computes the values that it hides, where Guava does not', () => {
  const transform = vi.fn(String);
  expect(filterKeys(transformValues(new Map([[1, 'a']]), transform), (key) => key > 1).size).toBe(0);
  expect(transform.mock.calls).toEqual([['a']]);
});

test('a filter sees a value that is undefined', () => {
  const view = filterValues(
    new Map([
      ['a', undefined],
      ['b', 1],
    ]),
    (value) => value === undefined,
  );
  expect([view.has('a'), view.has('z'), view.size]).toEqual([true, false, 1]);
});

test('each callback is given just its own arguments', () => {
  const calls = [];
  for (const view of [filterKeys, filterValues, filterEntries, transformValues, transformEntries]) {
    view(new Map([['k', 'v']]), (...args) => calls.push(args)).get('k');
  }
  expect(calls).toEqual([['k'], ['v'], [['k', 'v']], ['v'], ['k', 'v']]);
});

test('subMap shows what the range contains', () => {
  const map = new TreeMap([1, 2, 3].map((key) => [key, key]));
  for (const range of [Range.all(), Range.atMost(2), Range.greaterThan(2), Range.openClosed(1, 2)]) {
    expect([...subMap(map, range)]).toEqual([...map].filter(([key]) => range.contains(key)));
  }
  expectRefusal(() => subMap(new Map(), Range.all()), 'ERR_INVALID_TYPE', /map must be a sorted map/);
});

test.each([filterKeys, filterValues, filterEntries, transformValues, transformEntries])(
  '%o refuses bad arguments at once',
  (view) => {
    expectRefusal(() => view({}, String), 'ERR_INVALID_TYPE', /map must be a map, got \{\}/);
    expectRefusal(() => view(new Map()), 'ERR_INVALID_TYPE', /(predicate|transform) must be a function/);
  },
);
