import { xxh3, xxh64 } from '@node-rs/xxhash';
import { createXXHash3, createXXHash64 } from 'hash-wasm';
import { describe, expect, test } from 'vitest';
import { seededBytes } from '../../../../scripts/seeded';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { xxh3_64, xxHash64 } from '../../src';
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
