import murmurhash3js from 'murmurhash3js';
import { expect, test } from 'vitest';
import { seededBytes } from '../../../../scripts/seeded';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { murmur3_128, murmur3_32_fixed } from '../../src';

test('text is hashed as its UTF-8, with a lone surrogate as "?" (values from Guava)', () => {
  expect(murmur3_32_fixed().hashString('ripe 🥝').asInt()).toBe(-1633344038);
  expect(murmur3_32_fixed().hashString('a\ud800').asInt()).toBe(-499236521);
  expect(murmur3_32_fixed().hashString('a?').asInt()).toBe(-499236521);
});

test('the ASCII shortcut agrees with a peer at every length and with any seed', () => {
  for (let length = 0; length <= 260; length++) {
    const text = String.fromCharCode(...seededBytes(length).map((byte) => byte & 0x7f));
    const seed = length * 16_400_001;
    expect(murmur3_32_fixed(seed).hashString(text).asUint32()).toBe(murmurhash3js.x86.hash32(text, seed));
    for (const wide of [`${text}\x80`, `\u0100${text}`]) {
      expect(murmur3_32_fixed().hashString(wide)).toEqual(murmur3_32_fixed().hashBytes(Buffer.from(wide)));
    }
  }
});

test('a negative seed is sign-extended, as in Guava', () => {
  expect(murmur3_128(-1).hashString('shard').toString()).toBe('95d039463e2b0a314f600853720f2e1b');
});

test.each([2 ** 31, 2 ** 32 - 1])('the seed %d is unsigned, as in C++', (seed) => {
  const bytes = Buffer.from(murmur3_128(seed).hashString('shard').asBytes());
  expect(bytes.swap64().toString('hex')).toBe(murmurhash3js.x64.hash128('shard', seed));
  expect(murmur3_32_fixed(seed).hashString('shard').asUint32()).toBe(murmurhash3js.x86.hash32('shard', seed));
});

test('a long past 2^53 must be a bigint', () => {
  expect(murmur3_128().hashLong(9007199254740993n).toString()).toBe('f4e5da55ba2385c5904c536386357102');
  expectRefusal(
    () => murmur3_128().hashLong(2 ** 53),
    'ERR_INVALID_VALUE',
    'must be a bigint or a safe integer',
  );
});

test.each([murmur3_32_fixed, murmur3_128])('%o refuses a seed that is not 32 bits', (factory) => {
  for (const seed of [2 ** 32, -(2 ** 31) - 1, 0.5, NaN])
    expectRefusal(() => factory(seed), 'ERR_INVALID_VALUE', 'seed');
  for (const seed of ['1', 1n, null]) expectRefusal(() => factory(seed), 'ERR_INVALID_TYPE', 'seed');
});
