import { notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { reactive } from 'vue';
import { ForwardingMap, ForwardingMapEntry, ForwardingSet, HashSet } from '../../src';
import { testMapContract } from '../contracts/map-contract';
import { testSetContract } from '../contracts/set-contract';
import { Id } from '../contracts/values';

const [PlainSet, PlainMap, PlainEntry] = [ForwardingSet, ForwardingMap, ForwardingMapEntry].map(
  (Base) =>
    class extends Base {
      #delegate;
      constructor(delegate) {
        super();
        this.#delegate = delegate;
      }
      delegate() {
        return this.#delegate;
      }
    },
);

class Doubled extends PlainEntry {
  get value() {
    return super.value * 2;
  }
}

testSetContract('ForwardingSet', {
  make: (items) => new PlainSet(new PlainSet(new Set(items))),
  writes: 'all',
});
testMapContract('ForwardingMap', {
  make: (entries) => new PlainMap(new PlainMap(new Map(entries))),
  writes: 'all',
});

test('an override reaches the methods that are built on it', () => {
  class Masked extends PlainMap {
    *entries() {
      for (const [key] of super.entries()) yield [key, '***'];
    }
  }
  const map = new Masked(new Map([['token', 'secret']]));
  expect([[...map.values()], String(map), JSON.stringify(map)]).toEqual([
    ['***'],
    '{token=***}',
    '[["token","***"]]',
  ]);
});

test('an entry forwards through any number of decorators', () => {
  const tuple = ['a', 1];
  const entry = new PlainEntry(new PlainEntry(tuple));
  expect([entry.setValue(2), entry.key, entry.value, tuple, String(entry)]).toEqual([
    1,
    'a',
    2,
    ['a', 2],
    'a=2',
  ]);
  expect([['a', 2], new PlainEntry(['a', 2])].map((other) => entry.equals(other))).toEqual([true, true]);
  expect([['a', 1], ['b', 2], ['a', 2, 3], 'a2', null].filter((other) => entry.equals(other))).toEqual([]);
  expect(new HashSet([1, 1, 3].map((id) => new PlainEntry(new PlainEntry([new Id(id), null])))).size).toBe(2);
});

test('the standard methods answer for the decorator, and the others for the delegate', () => {
  const entry = new Doubled([1, 2]);
  expect([entry.equals([1, 2]), entry.hashCode(), entry.toString()]).toEqual([true, 1 ^ 2, '1=2']);
  expect([entry.standardEquals([1, 4]), entry.standardHashCode(), entry.standardToString()]).toEqual([
    true,
    1 ^ 4,
    '1=4',
  ]);
  expect(entry.standardEquals([1, 2])).toBe(false);
});

test('an entry meets the platform', () => {
  const entry = new Doubled(['a', 1]);
  expect(entry).toEqual(new Doubled(['a', 1]));
  expect(entry).not.toEqual(new Doubled(['a', 2]));
  notDeepStrictEqual(entry, new Doubled(['a', 2]));
  expect([JSON.stringify(entry), inspect(entry)]).toEqual(['["a",2]', "ForwardingMapEntry [ 'a', 2 ]"]);
  expect(reactive({ entry }).entry.value).toBe(2);
});
