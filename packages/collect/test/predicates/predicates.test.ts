import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import * as predicates from '../../src/predicates';
import { Card } from '../combinatorics/space-laws';

const { alwaysFalse, alwaysTrue, and, compose, contains, containsPattern, equalTo } = predicates;
const { instanceOf, isIn, isNull, not, notNull, or, subtypeOf } = predicates;

test('it exports the fourteen predicates and no more', () => {
  expect(Object.keys(predicates).sort().join(' ')).toBe(
    'alwaysFalse alwaysTrue and compose contains containsPattern equalTo instanceOf isIn isNull not notNull or subtypeOf',
  );
});

test('only null and undefined are null', () => {
  const values = [0, '', false, NaN, null, undefined];
  expect(values.filter(isNull())).toEqual([null, undefined]);
  expect(values.filter(notNull())).toEqual([0, '', false, NaN]);
  expect([values.filter(alwaysTrue()), values.filter(alwaysFalse())]).toEqual([values, []]);
});

test.each([alwaysTrue, alwaysFalse, isNull, notNull])('%o refuses to be the predicate itself', (factory) => {
  expectRefusal(() => [null].filter(factory), 'ERR_INVALID_TYPE', `write ${factory.name}()`);
});

test('and and or stop at the part that decides', () => {
  fc.assert(
    fc.property(fc.array(fc.boolean(), { maxLength: 5 }), (results) => {
      for (const [combine, deciding] of [
        [and, false],
        [or, true],
      ]) {
        const parts = results.map((result) => vi.fn(() => result));
        const at = results.indexOf(deciding);
        expect(combine(...parts)('x', 0, [])).toBe(at < 0 ? !deciding : deciding);
        expect(parts.flatMap((part) => part.mock.calls)).toEqual(
          Array(at < 0 ? parts.length : at + 1).fill(['x']),
        );
      }
    }),
  );
});

test('parts may come as one iterable, which is copied', () => {
  const parts = new Set([alwaysTrue()]);
  const [all, any] = [and(parts), or(parts.values())];
  parts.add(alwaysFalse());
  expect([all(1), any(1), any(1)]).toEqual([true, true, true]);
});

test('results are booleans, whatever the parts return', () => {
  const length = (text) => text.length;
  expect([not(length), and(length), or(length), compose(length, String)].map((each) => each('ab'))).toEqual([
    false,
    true,
    true,
    true,
  ]);
});

test('equalTo and isIn compare as elements do', () => {
  expect([NaN, 0, '0', null, undefined].map(isIn([NaN, -0, undefined]))).toEqual([
    true,
    true,
    false,
    false,
    true,
  ]);
  expect([new Card(1), new Card(3), null].map(equalTo(new Card(1)))).toEqual([true, false, false]);
  expect([isIn([new Card(1)])(new Card(1)), equalTo({})({}), equalTo(null)(undefined)]).toEqual([
    true,
    false,
    false,
  ]);
});

test('isIn follows its target', () => {
  const [array, set, map] = [[], new Set(), new Map()];
  const tests = [array, set, map].map((target) => isIn(target));
  expect(tests.map((each) => each(1))).toEqual([false, false, false]);
  array.push(1);
  set.add(1);
  map.set(1, 2);
  expect(tests.map((each) => each(1))).toEqual([true, true, true]);
});

test('instanceOf counts subclasses and primitives', () => {
  expect([new TypeError(), Error, {}].map(instanceOf(Error))).toEqual([true, false, false]);
  expect(['a', 1].map(instanceOf(String))).toEqual([true, false]);
  expect([1, null, undefined].map(instanceOf(Object))).toEqual([true, false, false]);
});

test('subtypeOf is true of classes alone', () => {
  expect([Error, TypeError, Object, new Error(), () => 1, null].filter(subtypeOf(Error))).toEqual([
    Error,
    TypeError,
  ]);
  expect(subtypeOf(Object)(Card)).toBe(true);
});

test.each([/b/g, /b/y, /B/giy])('%s carries no state between calls', (pattern) => {
  pattern.lastIndex = 5;
  expect(['ab', 'ab', 'b', 'a'].map(contains(pattern))).toEqual([true, true, true, false]);
  expect(pattern.lastIndex).toBe(5);
});

test('a pattern may be text, or come from another realm', () => {
  expect(['a.ts', 'ats'].filter(containsPattern('\\.ts$'))).toEqual(['a.ts']);
  expect(contains(runInNewContext('/a/'))('a')).toBe(true);
  const error = expectRefusal(
    () => containsPattern('('),
    'ERR_INVALID_SYNTAX',
    /regular expression, got "\("/,
  );
  expect(error.cause).toBeInstanceOf(SyntaxError);
});

test('predicates print as they were written', () => {
  const isEven = (value) => value % 2 === 0;
  const texts = [
    [
      and(notNull(), not(or(isNull(), isEven, () => true))),
      'and(notNull(), not(or(isNull(), isEven, <anonymous>)))',
    ],
    [or(alwaysTrue(), alwaysFalse()), 'or(alwaysTrue(), alwaysFalse())'],
    [compose(equalTo('a\n'), String), 'compose(equalTo("a\\n"), String)'],
    [or(instanceOf(Date), subtypeOf(Error)), 'or(instanceOf(Date), subtypeOf(Error))'],
    [or(contains(/a/gi), containsPattern('b+')), 'or(contains(/a/i), containsPattern("b+"))'],
    [isIn(new Map([[new Card(1), 2]])), 'isIn([card 1])'],
    [isIn([...Array(11).keys()]), 'isIn([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, ...])'],
    [isIn({ has: () => true }), 'isIn({ has: function "has" })'],
  ];
  for (const [predicate, text] of texts)
    expect([String(predicate), inspect(predicate)]).toEqual([text, `[Function: ${text}]`]);
});

test.each([
  [() => not(true), /predicate must be a function/],
  [() => and(alwaysTrue(), undefined), /each predicate must be a function/],
  [() => or({}), /predicates must be an iterable/],
  [() => compose(null, String), /predicate must be a function/],
  [() => compose(alwaysTrue(), 'length'), /transform must be a function/],
  [() => isIn('abc'), /target must be an array, or a collection with has/],
  [() => isIn(null), /target must be/],
  [() => instanceOf(() => 1), /type must be a class/],
  [() => subtypeOf({ prototype: {} }), /type must be a class/],
  [() => contains('a'), /pattern must be a RegExp/],
  [() => containsPattern(/a/), /pattern must be a string/],
  [() => contains(/null/)(null), /value must be a string/],
])('%s is refused', (action, message) => {
  expectRefusal(action, 'ERR_INVALID_TYPE', message);
});

test("isIn prints an array's items, and not its indices", () => {
  expect(String(isIn(['GET', 'HEAD']))).toBe('isIn(["GET", "HEAD"])');
});

test('instanceOf takes a bound subclass', () => {
  class Special extends Error {}
  expect([new Special(), new Error()].map(instanceOf(Special.bind(null)))).toEqual([true, false]);
});

test("isIn lets its target's error through, and a predicate has no JSON", () => {
  const strict = { has: (value) => value.length > 0 };
  expect(() => isIn(strict)(null)).toThrow(TypeError);
  expect(JSON.stringify({ test: notNull() })).toBe('{}');
});
