import { describe, expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { seededBytes } from '../../../../scripts/seeded';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { integerFunnel, murmur3_128, sequentialFunnel, stringFunnel } from '../../src';
import { FUNCTIONS } from '../support/functions';

const fn = murmur3_128();
const hashOf = (method, value) => fn.newHasher()[method](value).hash();
const hashOfHex = (hex) => fn.hashBytes(Buffer.from(hex, 'hex'));

test("sequences of puts give Guava's hashes", () => {
  const revive = { putLong: BigInt, putFloat: Number, putDouble: Number, putBytes: seededBytes };
  for (const row of readAnswers('hashing/puts')) {
    const hasher = FUNCTIONS[row.function].newHasher();
    for (const [method, value] of row.calls) hasher[method](revive[method]?.(value) ?? value);
    expect(hasher.hash().toString(), row.function).toBe(row.hash);
  }
});

test.each([
  ['putByte', -128, '80'],
  ['putByte', 255, 'ff'],
  ['putShort', -32768, '0080'],
  ['putShort', 65535, 'ffff'],
  ['putInt', -(2 ** 31), '00000080'],
  ['putInt', 2 ** 32 - 1, 'ffffffff'],
  ['putLong', -1, 'ffffffffffffffff'],
  ['putLong', -(2 ** 53) + 1, '010000000000e0ff'],
  ['putLong', 2 ** 53 - 1, 'ffffffffffff1f00'],
  ['putLong', -(2n ** 63n), '0000000000000080'],
  ['putLong', 2n ** 64n - 1n, 'ffffffffffffffff'],
  ['putChar', 0xffff, 'ffff'],
  ['putChar', '€', 'ac20'],
])('%s(%s) writes %s', (method, value, hex) => {
  expect(hashOf(method, value)).toEqual(hashOfHex(hex));
});

test("every NaN is Java's", () => {
  const [oddNaN] = new Float64Array(BigUint64Array.of(0xfff8000100000001n).buffer);
  expect(hashOf('putDouble', oddNaN)).toEqual(hashOfHex('000000000000f87f'));
  expect(hashOf('putFloat', oddNaN)).toEqual(hashOfHex('0000c07f'));
});

test.each([
  ['putByte', 256, 'ERR_INVALID_VALUE'],
  ['putByte', -129, 'ERR_INVALID_VALUE'],
  ['putShort', 65536, 'ERR_INVALID_VALUE'],
  ['putShort', -32769, 'ERR_INVALID_VALUE'],
  ['putInt', 2 ** 32, 'ERR_INVALID_VALUE'],
  ['putInt', NaN, 'ERR_INVALID_VALUE'],
  ['putInt', 1n, 'ERR_INVALID_TYPE'],
  ['putLong', 2n ** 64n, 'ERR_INVALID_VALUE'],
  ['putLong', -(2n ** 63n) - 1n, 'ERR_INVALID_VALUE'],
  ['putLong', 1.5, 'ERR_INVALID_VALUE'],
  ['putFloat', '1', 'ERR_INVALID_TYPE'],
  ['putDouble', undefined, 'ERR_INVALID_TYPE'],
  ['putBoolean', 1, 'ERR_INVALID_TYPE'],
  ['putChar', '🥝', 'ERR_INVALID_VALUE'],
  ['putChar', '', 'ERR_INVALID_VALUE'],
  ['putChar', -1, 'ERR_INVALID_VALUE'],
  ['putChar', 65536, 'ERR_INVALID_VALUE'],
  ['putString', null, 'ERR_INVALID_TYPE'],
  ['putBytes', [1], 'ERR_INVALID_TYPE'],
])('%s(%s) is refused, and changes nothing', (method, value, code) => {
  const hasher = fn.newHasher().putByte(1);
  expectRefusal(() => hasher[method](value), code, /^(value|text|bytes) must /);
  expect(hasher.putByte(2).hash()).toEqual(hashOfHex('0102'));
});

test.each([0, 50_000])(
  'after %d bytes and hash(), any use is an error and harms no other hasher',
  (length) => {
    const hasher = fn.newHasher().putBytes(seededBytes(length));
    hasher.hash();
    const next = fn.newHasher().putByte(1);
    for (const use of [
      () => hasher.hash(),
      () => hasher.putByte(9),
      () => hasher.putString(''),
      () => hasher.putBytes(new Uint8Array(0)),
      () => hasher.putBytes(new Uint8Array(5000)),
      () => hasher.putObject(0, () => undefined),
    ]) {
      expectRefusal(use, 'ERR_INVALID_STATE', 'a hasher cannot be used after hash()');
    }
    expect(next.hash()).toEqual(hashOfHex('01'));
  },
);

test('many hashers may be open at once, each growing its buffer', () => {
  const hashers = Array.from({ length: 12 }, () => fn.newHasher());
  const ints = Int32Array.from({ length: 10_000 }, (_, index) => index * 7919);
  for (const value of ints) for (const hasher of hashers) hasher.putInt(value);
  for (const hasher of hashers) expect(hasher.hash()).toEqual(fn.hashBytes(ints));
});

describe('a funnel that throws', () => {
  const failure = new Error('no more');
  const failing = (text, into) => {
    into.putString(text);
    throw failure;
  };

  test('has up to 2 KiB taken back, however full the hasher is', () => {
    for (let length = 0; length < 40_000; length += 500) {
      const hasher = fn.newHasher();
      for (let count = 0; count < length; count += 500) hasher.putBytes(new Uint8Array(500));
      expect(() => hasher.putObject('x'.repeat(2048), failing)).toThrow(failure);
      expect(hasher.hash()).toEqual(fn.hashBytes(new Uint8Array(length)));
    }
  });

  test('ends the hasher when it is too late for that', () => {
    const hasher = fn.newHasher();
    expect(() => hasher.putObject('x'.repeat(50_000), failing)).toThrow(failure);
    expectRefusal(() => hasher.hash(), 'ERR_INVALID_STATE', 'after a funnel failed partway');
  });
});

test.each([
  ['an async funnel', async (value, into) => into.putInt(value), 'funnel must be synchronous'],
  [
    'a generator',
    function* (value, into) {
      yield into.putInt(value);
    },
    'not a generator',
  ],
  [
    'an async generator',
    async function* (value, into) {
      yield into.putInt(value);
    },
    'not a generator',
  ],
  ['an uncalled factory', integerFunnel, 'is a function that makes funnels; call it'],
])('%s is refused, alone or in a sequence', (_, funnel, message) => {
  expectRefusal(() => fn.hashObject(1, funnel), 'ERR_INVALID_TYPE', message);
  expectRefusal(() => fn.hashObject([1], sequentialFunnel(funnel)), 'ERR_INVALID_TYPE', message);
});

test('whatever else a funnel returns is ignored', () => {
  expect(fn.hashObject(1, (value, into) => [into.putInt(value)])).toEqual(fn.hashInt(1));
});

test('the default string funnel writes UTF-8 into a hasher', () => {
  expect(fn.newHasher().putObject('é', stringFunnel()).hash()).toEqual(hashOfHex('c3a9'));
});

test('the funnel factories check their arguments at once', () => {
  expectRefusal(() => stringFunnel('ascii'), 'ERR_INVALID_VALUE', 'got "ascii"');
  expectRefusal(() => sequentialFunnel(), 'ERR_INVALID_TYPE', 'itemFunnel must be a function');
  expectRefusal(
    () => fn.hashObject(7, sequentialFunnel(integerFunnel())),
    'ERR_INVALID_TYPE',
    'items must be an iterable',
  );
});
