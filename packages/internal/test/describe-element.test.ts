import { expect, test } from 'vitest';
import { describeElement } from '../src';
import { Id } from './support/values';

test.each([
  ['a', '"a"'],
  [1, '1'],
  [null, 'null'],
  [new Id(1), 'id 1'],
  [new Id('\n'), 'id \\u{a}'],
  [new Id('x'.repeat(99)), `id ${'x'.repeat(45)}...`],
  [Symbol('s'), 'Symbol(s)'],
  [Id, 'function "Id"'],
  [{}, '{}'],
  [Object.create(null), '{}'],
  [[], '[]'],
  [[0, 'a'], '[0, "a"]'],
  [Array(1e6).fill(7), '[7, 7, 7, 7, ...]'],
  [{ id: 7, at: [1, [2]] }, '{ id: 7, at: [1, [...]] }'],
  [
    new (class Task {
      id = 7;
    })(),
    'Task { id: 7 }',
  ],
  [
    {
      get id() {
        return expect.unreachable();
      },
    },
    '{ id: (getter) }',
  ],
  [((ring) => Object.assign(ring, { next: ring }))({}), '{ next: { next: { ... } } }'],
  [new Set([1]), 'an instance of Set of size 1'],
  [Array(4).fill('x'.repeat(30)), `[${`"${'x'.repeat(30)}", `.repeat(3).slice(0, 99)}...`],
  [{ [Symbol.toStringTag]: 'Date' }, 'Date {}'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Date(NaN), 'an invalid date'],
])('names element %#', (value, name) => {
  expect(describeElement(value)).toBe(name);
});
