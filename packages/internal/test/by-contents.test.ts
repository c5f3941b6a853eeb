import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../test/support/expect-refusal';
import { byContents, byKey, Equivalence, hashCodeOf, HashSet, tuple } from '../src';
import { Id } from './support/values';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(1, '1', 0.5, NaN, null, undefined, true, 1n),
    fc.nat(1).map((time) => new Date(time)),
    fc.uint8Array({ max: 1, maxLength: 1 }),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('value'), { noNullPrototype: true }),
  ),
}));

test("it groups values as Node's deepStrictEqual does", () => {
  fc.assert(
    fc.property(fc.array(value, { minLength: 20, maxLength: 30 }), (made) => {
      const values = [...made, ...structuredClone(made)];
      const distinct = values.filter(
        (each, at) => values.findIndex((other) => isDeepStrictEqual(each, other)) === at,
      );
      expect([...new HashSet(values, { equivalence: byContents() })]).toEqual(distinct);
      for (const other of made)
        expect(byContents().equivalent(values.at(-1), other)).toBe(isDeepStrictEqual(values.at(-1), other));
    }),
  );
});

test.each([
  ['fields in another order', { a: 1, b: 2 }, { b: 2, a: 1 }, true],
  ['no prototype', { a: 1 }, Object.assign(Object.create(null), { a: 1 }), true],
  ['another realm', [{ a: new Date(0) }], runInNewContext('[{ a: new Date(0) }]'), true],
  ['a tuple and an array', tuple(1, [2]), [1, [2]], true],
  ['value objects', [new Id(1)], [new Id(1)], true],
  ['invalid dates', new Date(NaN), new Date(NaN), true],
  ['zeros', [0], [-0], true],
  ['a view into a Buffer', Buffer.from([9, 1, 2]).subarray(1), Uint8Array.of(1, 2), true],
  ['buffers', new ArrayBuffer(2), new ArrayBuffer(2), true],
  ['other kinds of view', new Uint8Array(2), new Int16Array(1), false],
  ['a missing field', { a: undefined }, { b: undefined }, false],
  ['instances of a class', new URL('http://a'), new URL('http://a'), false],
])('%s', (_, a, b, areSame) => {
  expect(byContents().equivalent(a, b)).toBe(areSame);
  if (areSame) expect(byContents().hash(a)).toBe(byContents().hash(b));
});

test('a key that holds itself, or is too deep, is refused, and one that repeats a part is not', () => {
  const ring = () => ((key) => Object.assign(key, { next: [key] }))({});
  const set = new HashSet([], { equivalence: byContents() });
  expectRefusal(() => set.add(ring()), 'ERR_INVALID_VALUE', 'holds itself');
  expectRefusal(() => byContents().equivalent(ring(), ring()), 'ERR_INVALID_VALUE', 'holds itself');
  const deep = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  expectRefusal(() => set.add(deep), 'ERR_LIMIT_EXCEEDED', 'at most 256 deep');
  const part = [1];
  expect([...set.add([part, part])]).toEqual([[[1], [1]]]);
});

test('byKey compares its keys by contents, and is never given null', () => {
  const set = new HashSet([{ x: 1, y: 2, note: 'first' }, null], {
    equivalence: byKey(({ x, y }) => [x, y]),
  });
  expect([{ x: 1, y: 2 }, { x: 2, y: 1 }, null, undefined].map((key) => set.has(key))).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect(byKey(String)).toBeInstanceOf(Equivalence);
});

test('hashCodeOf follows contents and order', () => {
  expect(hashCodeOf('a', [1], new Date(0))).toBe(hashCodeOf('a', [1], new Date(0)));
  expect(hashCodeOf(1, 2)).not.toBe(hashCodeOf(2, 1));
});

test.each([
  [() => new HashSet([], byContents()), 'options must be { equivalence }, got the equivalence itself'],
  [
    () => new HashSet([], { equivalence: byContents }),
    'equivalence must be an Equivalence, such as byContents()',
  ],
  [() => new HashSet([], { equivalance: byContents() }), 'got "equivalance"'],
  [() => new HashSet([1], { equivalence: { equivalent: Object.is, hash: String } }), 'hash must be a number'],
  [() => byKey('id'), 'key must be a function'],
])('bad option %# is refused', (call, message) => {
  expectRefusal(call, 'ERR_INVALID_TYPE', message);
});

test('values of different kinds hash apart, so that lists of them cannot be made to collide', () => {
  const values = [true, 'true', null, 'null', 0, {}, '', [], 1n, '1', 5, new Date(5), [1], Uint8Array.of(1)];
  expect(new Set(values.map((each) => hashCodeOf(each))).size).toBe(values.length);
});
