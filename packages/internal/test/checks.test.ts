import { expect, test } from 'vitest';
import { expectRefusal } from '../../../test/support/expect-refusal';
import { checkFunction, checkInteger, checkIterable, checkString, checkType } from '../src';

test('checkInteger takes both ends of its range, and nothing else', () => {
  for (const value of [-1, 0, 3]) expect(() => checkInteger(value, 'n', -1, 3)).not.toThrow();
  for (const value of [-2, 4, 0.5, NaN, Infinity]) {
    expectRefusal(
      () => checkInteger(value, 'n', -1, 3),
      'ERR_INVALID_VALUE',
      `n must be an integer from -1 to 3, got ${value}`,
    );
  }
  for (const value of ['1', 1n, null, undefined]) {
    expectRefusal(() => checkInteger(value, 'n', -1, 3), 'ERR_INVALID_TYPE', 'n must be a number');
  }
});

test('the type checks name the argument and the value', () => {
  expectRefusal(() => checkString(7, 'text'), 'ERR_INVALID_TYPE', 'text must be a string, got 7');
  expectRefusal(() => checkFunction('f', 'fn'), 'ERR_INVALID_TYPE', 'fn must be a function, got "f"');
  expectRefusal(() => checkType(1, 'on', 'boolean'), 'ERR_INVALID_TYPE', 'on must be a boolean, got 1');
});

test('checkIterable takes iterable objects, but not a string', () => {
  for (const value of [[], new Set(), new Map().keys()])
    expect(() => checkIterable(value, 'items')).not.toThrow();
  for (const value of ['ab', {}, null, undefined, 7]) {
    expectRefusal(() => checkIterable(value, 'items'), 'ERR_INVALID_TYPE', 'items must be an iterable');
  }
});
