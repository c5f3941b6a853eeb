import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import {
  BiMap,
  filterValues,
  ForwardingMapEntry,
  HashMap,
  ImmutableMap,
  liveEntries,
  liveEntry,
  Table,
  TreeMap,
} from '../../src';

class Doubling extends ForwardingMapEntry {
  constructor(entry) {
    super();
    this.entry = entry;
  }
  delegate() {
    return this.entry;
  }
  setValue(value) {
    return super.setValue(value * 2);
  }
}

test.each([
  ['Map', () => new Map()],
  ['HashMap', () => new HashMap()],
  ['a view of a TreeMap', () => new TreeMap().headMap('z')],
  ['the inverse of a BiMap', () => new BiMap().inverse()],
  ["a table's column", () => new Table().column(0)],
])('a decorated entry writes to %s, and follows it', (_name, make) => {
  const map = make().set('a', 1).set('b', 20);
  const entry = new Doubling(liveEntry(map, 'a'));
  expect([entry.setValue(2), map.get('a')]).toEqual([1, 4]);
  map.set('a', 5);
  expect([entry.value, String(entry), entry.equals(['a', 5]), liveEntry(map, 'c')]).toEqual([
    5,
    'a=5',
    true,
    undefined,
  ]);
  for (const each of liveEntries(map)) each.setValue(each.value + 1);
  expect(Object.fromEntries(map)).toEqual({ a: 6, b: 21 });
});

test('an entry does not bring back a deleted key, or keep a value that the map refused', () => {
  const map = new Map([['a', 1]]);
  const entry = liveEntry(
    filterValues(map, (value) => value > 0),
    'a',
  );
  expectRefusal(() => entry.setValue(-1), 'ERR_INVALID_VALUE', /./);
  map.clear();
  expectRefusal(() => entry.setValue(2), 'ERR_INVALID_STATE', /"a" is no longer in the map/);
  expect([entry.value, map.size, entry[Symbol.toStringTag]]).toEqual([1, 0, 'LiveEntry']);
  expectRefusal(() => liveEntry(ImmutableMap.of(1, 2), 1), 'ERR_INVALID_TYPE', /a map that can be changed/);
  expectRefusal(() => liveEntries([]), 'ERR_INVALID_TYPE', /map must be a map/);
});
