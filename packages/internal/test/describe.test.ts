import { expect, test } from 'vitest';
import { describe, describeType } from '../src';

test.each([
  [1.5, '1.5'],
  [NaN, 'NaN'],
  [-7n, '-7n'],
  [true, 'true'],
  [undefined, 'undefined'],
  [null, 'null'],
  ['7', '"7"'],
  [[1], 'an array'],
  [Object.create(null), '{}'],
  [{ host: 'db', password: 'secret' }, '{ host, password }'],
  [{ a: 1, b: 2, c: 3, d: 4, e: 5 }, '{ a, b, c, d, ... }'],
  [{ 'two\nlines': 1 }, '{ two\\u{a}lines }'],
  [new Map(), 'an instance of Map'],
  [new Date(0), 'an instance of Date'],
  [
    new (class Order {
      id = 1;
    })(),
    'an instance of Order',
  ],
  [Symbol('s'), 'a symbol'],
  [() => 1, 'a function'],
])('describes %o', (value, text) => {
  expect(describe(value)).toBe(text);
});

test('cuts a long value short', () => {
  expect(describe('x'.repeat(48))).toBe(`"${'x'.repeat(48)}"`);
  expect(describe('x'.repeat(1e6))).toBe(`"${'x'.repeat(48)}"...`);
  expect(describe(10n ** 100n)).toBe(`1${'0'.repeat(47)}...n`);
});

test('escapes whatever could forge or hide part of a log line', () => {
  expect(describe('a\n\x1b[2J\x7f\x9b\u2028\u202e\ufeff\ud800é')).toBe(
    String.raw`"a\n\u001b[2J\u{7f}\u{9b}\u{2028}\u{202e}\u{feff}\ud800é"`,
  );
});

test("runs none of the value's code", () => {
  expect(describe({ toString: () => expect.unreachable() })).toBe('{ toString }');
});

test('describeType shows no contents', () => {
  expect(['secret', 42, 42n, undefined].map(describeType)).toEqual([
    'a string',
    'a number',
    'a bigint',
    'undefined',
  ]);
});
