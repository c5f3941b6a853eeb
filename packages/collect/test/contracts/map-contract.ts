import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { expectCannot, testPlatformContract } from './platform-contract';

const SAMPLE_ENTRIES = [30, 10, 50, 20, 40].map((key) => [key, `v${key}`]);

/**
 * What every map must do.
 *
 * - `make(entries)` returns a map of exactly those entries, whose keys and values are drawn from `samples`.
 * - `samples` is five entries, with distinct keys and distinct values.
 * - `order(entries)` is the order in which that map iterates; by default, as given.
 * - `writes` is `'none'`, `'delete'` or `'all'`.
 */
export function testMapContract(
  name,
  { make, samples = SAMPLE_ENTRIES, order = (entries) => entries, writes = 'none' },
) {
  const [a, b, c, d] = samples;

  describe(`${name}, as a map`, () => {
    test('it holds what it was given, in order', () => {
      for (const entries of [[], [a], [a, b], [d, b, c], samples]) {
        const map = make(entries);
        const expected = order(entries);
        expect([map.size, [...map], [...map.entries()]]).toEqual([entries.length, expected, expected]);
        expect([...map.keys()]).toEqual(expected.map(([key]) => key));
        expect([...map.values()]).toEqual(expected.map(([, value]) => value));
        expect(samples.map(([key]) => [map.has(key), map.get(key)])).toEqual(
          samples.map((entry) => (entries.includes(entry) ? [true, entry[1]] : [false, undefined])),
        );
        expect(map.toString()).toBe(`{${expected.map(([key, value]) => `${key}=${value}`).join(', ')}}`);
      }
    });

    test('a key of another kind is absent', () => {
      const strangers = [undefined, null, NaN, 'stranger', {}, Symbol('stranger')];
      for (const map of [make([]), make(samples)]) {
        expect(strangers.filter((key) => map.has(key) || map.get(key) !== undefined)).toEqual([]);
      }
    });

    test('forEach is as the native one', () => {
      const map = make([a, b]);
      const calls = [];
      map.forEach(function (value, key, owner) {
        calls.push([this, key, value, owner === map]);
      }, 'receiver');
      expect(calls).toEqual(order([a, b]).map((entry) => ['receiver', ...entry, true]));
      expectRefusal(() => map.forEach(), 'ERR_INVALID_TYPE', /action must be a function/);
    });

    test('equals and toEqual look at keys and values', () => {
      const map = make([a, b]);
      const changed = make([a, [b[0], c[1]]]);
      expect([new Map([...map].reverse()), make([b, a])].map((other) => map.equals(other))).toEqual([
        true,
        true,
      ]);
      const others = [new Map([a]), new Map([a, c]), changed, [a, b], new Set(map.keys()), undefined];
      expect(others.filter((other) => map.equals(other))).toEqual([]);
      expect(map).not.toEqual(changed);
    });

    testPlatformContract(make, samples);

    if (writes === 'all') {
      test('set adds an entry, or replaces a value in its place', () => {
        const map = make([a]);
        expect(map.set(...b).set(a[0], c[1])).toBe(map);
        expect([map.size, [...map]]).toEqual([2, order([[a[0], c[1]], b])]);
      });

      test('getOrInsert sets only a key that is absent', () => {
        const map = make([a]);
        expect([map.getOrInsert(a[0], c[1]), map.getOrInsert(...b)]).toEqual([a[1], b[1]]);
        expect([...map]).toEqual(order([a, b]));
      });

      test('getOrInsertComputed computes only for a key that is absent, and its result wins', () => {
        const map = make([a]);
        expect(map.getOrInsertComputed(a[0], () => expect.unreachable())).toEqual(a[1]);
        expect(map.getOrInsertComputed(b[0], (key) => (map.set(key, c[1]), b[1]))).toEqual(b[1]);
        expect(() => map.getOrInsertComputed(c[0], () => JSON.parse('{'))).toThrow(SyntaxError);
        expectRefusal(
          () => map.getOrInsertComputed(a[0], 1),
          'ERR_INVALID_TYPE',
          'compute must be a function',
        );
        expect([...map]).toEqual(order([a, b]));
      });
    } else {
      test('it cannot be set', () => expectCannot(make([a]), 'set', ...b));
    }

    if (writes === 'none') {
      test('it cannot be deleted from', () => {
        expectCannot(make([a]), 'delete', a[0]);
        expectCannot(make([a]), 'clear');
      });
      return;
    }

    test('delete and clear take entries away', () => {
      const map = make([a, b, c]);
      expect([b[0], b[0], d[0], 'stranger'].map((key) => map.delete(key))).toEqual([
        true,
        false,
        false,
        false,
      ]);
      expect([map.size, [...map]]).toEqual([2, order([a, c])]);
      map.clear();
      expect([map.size, [...map], map.has(a[0])]).toEqual([0, [], false]);
    });

    test('a copy holds what was iterated, though the callback deletes', () => {
      const map = make(samples);
      const [first, second, ...rest] = order(samples).map(([key]) => key);
      const copy = Array.from(map.keys(), (key) => (map.delete(key), map.delete(second), key));
      expect([copy, map.size]).toStrictEqual([[first, ...rest], 0]);
    });
  });
}
