import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../test/support/expect-refusal';
import { toBytes } from '../src';

const { buffer } = Uint8Array.of(0, 1, 2, 3, 4, 5, 6, 7);

test.each([
  ['a buffer', buffer, [0, 1, 2, 3, 4, 5, 6, 7]],
  ['a Buffer', Buffer.from(buffer, 1, 2), [1, 2]],
  ['a DataView', new DataView(buffer, 3, 2), [3, 4]],
  ['a wider array', new Uint16Array(buffer, 2, 2), [2, 3, 4, 5]],
  ['an empty array', new Uint8Array(0), []],
  ['shared memory', new SharedArrayBuffer(2), [0, 0]],
  ["another realm's array", runInNewContext('Uint8Array.of(9, 8).subarray(1)'), [8]],
  ["another realm's buffer", runInNewContext('Uint8Array.of(9, 8).buffer'), [9, 8]],
])('views just the bytes of %s', (_, value, bytes) => {
  expect([...toBytes(value, 'bytes')]).toEqual(bytes);
});

test('refuses anything else without showing it', () => {
  expectRefusal(
    () => toBytes('secret', 'key'),
    'ERR_INVALID_TYPE',
    /^key must be bytes, such as a Uint8Array, got a string$/,
  );
  for (const value of [[1, 2], 8, null, undefined, { byteLength: 1 }]) {
    expectRefusal(() => toBytes(value, 'key'), 'ERR_INVALID_TYPE', 'key must be bytes');
  }
});

test('does not take a transferred buffer for an empty one', () => {
  const bytes = Uint8Array.of(1);
  const view = new DataView(bytes.buffer);
  structuredClone(bytes, { transfer: [bytes.buffer] });
  for (const value of [bytes, view, bytes.buffer]) {
    expectRefusal(() => toBytes(value, 'bytes'), 'ERR_INVALID_TYPE', 'bytes has a detached buffer');
  }
});
