import { xxh3, xxh32, xxh64 } from '@node-rs/xxhash';
import { createXXHash3, createXXHash64 } from 'hash-wasm';
import { describe, expect, test } from 'vitest';
import { readAnswers } from '../../../../conformance/read-answers';
import { seededBytes } from '../../../../scripts/seeded';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { xxh3_128, xxh3_64, xxHash32, xxHash64 } from '../../src';
import { hashInPieces } from '../support/functions';

const edges = [512, 1024, 1088, 1280, 2048, 2304, 16384, 32768, 33024, 33792, 34048, 65792, 100_000];
const lengths = [...Array(330).keys(), ...edges.flatMap((edge) => [edge - 1, edge, edge + 1])];

describe.each([
  ['xxHash64', xxHash64, xxh64, createXXHash64],
  ['xxh3_64', xxh3_64, xxh3.xxh64, createXXHash3],
])('%s', (_, factory, rust, createC) => {
  test.each([0n, 1n, 0x80000000n, 0x9e3779b185ebca8dn, 2n ** 64n - 1n])(
    'agrees with two peers for seed %s',
    async (seed) => {
      const c = await createC(Number(seed & 0xffffffffn), Number(seed >> 32n));
      for (const length of lengths) {
        const bytes = seededBytes(length);
        const ours = factory(seed).hashBytes(bytes).asUint64();
        expect(ours, `length ${length}`).toBe(rust(bytes, seed));
        expect(ours, `length ${length}`).toBe(BigInt(`0x${c.init().update(bytes).digest()}`));
        expect(hashInPieces(factory(seed), bytes, [2049]).asUint64(), `length ${length}`).toBe(ours);
      }
    },
  );

  test('takes a seed as a number or a bigint, signed or not, and 0 by default', () => {
    expect(factory().hashString('kiwi').asUint64()).toBe(rust('kiwi', 0n));
    expect(factory(-2).hashString('kiwi').asUint64()).toBe(rust('kiwi', 2n ** 64n - 2n));
    expect(
      factory(2 ** 40)
        .hashString('kiwi')
        .asUint64(),
    ).toBe(rust('kiwi', 2n ** 40n));
    expectRefusal(() => factory(2n ** 64n), 'ERR_INVALID_VALUE', 'seed must fit in 64 bits');
  });
});

test('each width, reversed, is what the reference library prints', () => {
  for (const { length, seed, ...expected } of readAnswers('hashing-peers/xxhash')) {
    const long = BigInt(seed);
    const functions = [xxHash32(Number(long & 0xffffffffn)), xxHash64(long), xxh3_64(long), xxh3_128(long)];
    const printed = functions.map((fn) => fn.hashBytes(seededBytes(length)).reversed().toString());
    expect(printed, `length ${length}`).toEqual(Object.values(expected));
  }
});

test.each([0, 1, 0x9e3779b1])(
  'xxHash32 and xxh3_128 agree with a peer for seed %d, in pieces too',
  (seed) => {
    for (const length of lengths) {
      const bytes = seededBytes(length);
      expect(hashInPieces(xxHash32(seed), bytes, [2049]).asUint32()).toBe(xxh32(bytes, seed));
      expect(BigInt(`0x${hashInPieces(xxh3_128(seed), bytes, [2049]).reversed()}`)).toBe(
        xxh3.xxh128(bytes, BigInt(seed)),
      );
    }
  },
);

test('the seed of xxHash32 is an int', () => {
  expectRefusal(() => xxHash32(2 ** 32), 'ERR_INVALID_VALUE', 'seed');
  expectRefusal(() => xxHash32(1n), 'ERR_INVALID_TYPE', 'seed');
});
