import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { reactive } from 'vue';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { HashSet, mapDifference, TreeMap } from '../../src';
import { Id, ignoringCase } from '../contracts/values';

const mapOf = (object) => new Map(Object.entries(object));
const compare = (left, right) => mapDifference(mapOf(left), mapOf(right));

test('it sorts the entries into four read-only maps, once', () => {
  const left = mapOf({ a: 1, b: 2, c: undefined, e: NaN });
  const changes = mapDifference(left, mapOf({ d: undefined, c: 3, b: 2, e: NaN }));
  left.clear();
  const parts = [changes.entriesOnlyOnLeft(), changes.entriesOnlyOnRight(), changes.entriesInCommon()];
  expect(parts.map(String)).toEqual(['{a=1}', '{d=undefined}', '{b=2, e=NaN}']);
  const differing = changes.entriesDiffering().get('c');
  expect([differing.leftValue(), differing.rightValue()]).toEqual([undefined, 3]);
  expect(parts.filter((part) => 'clear' in part)).toEqual([]);
});

test("a sorted left side's comparator matches the keys and orders the result", () => {
  const changes = mapDifference(new TreeMap([['a', 1]], ignoringCase), mapOf({ C: 3, b: 2, A: 1 }));
  expect([changes.entriesOnlyOnRight().firstKey(), ...changes.entriesInCommon()]).toEqual(['b', ['a', 1]]);
  expectRefusal(
    () => mapDifference(new TreeMap([], ignoringCase), mapOf({ a: 1, A: 2 })),
    'ERR_INVALID_VALUE',
    /right must have distinct keys, got "A" twice/,
  );
});

test('value objects compare by value, or as the caller says', () => {
  const [left, right] = [1, 1].map((id) => new Map([[new Id(id), new Id(id)]]));
  expect([mapDifference(left, right).areEqual(), mapDifference(left, right, Object.is).areEqual()]).toEqual([
    true,
    false,
  ]);
});

test('it is a value', () => {
  const [changes, same] = [compare({ a: 1 }, { a: 2 }), compare({ a: 1 }, { a: 2 })];
  const others = [
    compare({ a: 1 }, { a: 3 }),
    compare({ a: 0 }, { a: 2 }),
    compare({ a: 1, b: 1 }, { a: 2, b: 1 }),
  ];
  expect(changes).toEqual(same);
  deepStrictEqual(changes, same);
  for (const other of others) {
    expect(changes).not.toEqual(other);
    notDeepStrictEqual(changes, other);
  }
  expect([...others, null].filter((other) => changes.equals(other))).toEqual([]);
  expect(new HashSet([changes, same, ...others]).size).toBe(4);
  expect(reactive({ changes }).changes.entriesDiffering().get('a').rightValue()).toBe(2);
});

test('console.log and JSON show it', () => {
  const changes = compare({ a: 1, b: 2, c: 3 }, { b: 2, c: 4, d: 5 });
  expect(JSON.stringify(changes)).toBe(
    '{"onlyOnLeft":[["a",1]],"onlyOnRight":[["d",5]],"inCommon":[["b",2]],"differing":[["c",{"left":3,"right":4}]]}',
  );
  expect(inspect(changes, { depth: 4 })).toMatch(/^MapDifference {.*ValueDifference { left: 3, right: 4 }/s);
});

test('bad arguments are refused', () => {
  expectRefusal(() => mapDifference({}, new Map()), 'ERR_INVALID_TYPE', /left must be a map/);
  expectRefusal(() => mapDifference(new Map(), []), 'ERR_INVALID_TYPE', /right must be a map/);
  expectRefusal(
    () => mapDifference(new Map(), new Map(), true),
    'ERR_INVALID_TYPE',
    /values must be an Equivalence or a function/,
  );
});
