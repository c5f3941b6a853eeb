import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HashCode } from '../../src';
import { MITZ_64, probe } from '../../src/bloom/probe';
import { MAX_LONGS } from '../../src/bloom/shape';

const half = fc.oneof(fc.bigInt(0n, 2n ** 64n - 1n), fc.bigInt(2n ** 63n - 9999n, 2n ** 63n + 9999n));
const size = fc.oneof(
  fc.integer({ min: 1, max: 100 }),
  fc.integer({ min: 1, max: MAX_LONGS }),
  fc.constant(MAX_LONGS - 1),
);

test('the floating-point remainder is exact, up to the largest filter', () => {
  fc.assert(
    fc.property(half, half, size, (start, step, longs) => {
      const visited = [];
      // Stands in for up to 2 GiB of clear words, and records the one bit that each write sets.
      const record = (_, at, word) => visited.push(BigInt(at * 32 + 31 - Math.clz32(word))) > 0;
      const recorder = { longs, count: 0, words: new Proxy({}, { get: () => 0, set: record }) };
      probe(recorder, MITZ_64, 30, HashCode.fromBytes(BigUint64Array.of(start, step)), true);
      const model = Array.from(
        { length: 30 },
        (_, n) => BigInt.asUintN(63, start + BigInt(n) * step) % BigInt(longs * 64),
      );
      expect(visited).toEqual(model);
    }),
    { numRuns: 3000 },
  );
});
