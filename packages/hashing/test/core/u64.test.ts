import fc from 'fast-check';
import { expect, test } from 'vitest';
import { U64 } from '../../src/core/u64';

const value = fc.bigInt(0n, 2n ** 64n - 1n);
const register = (big) => new U64(Number(big >> 32n), Number(big & 0xffffffffn));
const expectValue = (actual, big) => expect(actual.toHashCode().asUint64()).toBe(BigInt.asUintN(64, big));

test('arithmetic wraps as bigints do', () => {
  fc.assert(
    fc.property(value, value, (a, b) => {
      expectValue(register(a).add(register(b)), a + b);
      expectValue(register(a).subtract(register(b)), a - b);
      expectValue(register(a).multiply(register(b)), a * b);
    }),
    { numRuns: 1000 },
  );
});

test('rotations and shifts hold for every count', () => {
  fc.assert(
    fc.property(value, (a) => {
      for (let count = 1n; count < 64n; count++) {
        expectValue(register(a).rotateLeft(Number(count)), (a << count) | (a >> (64n - count)));
        expectValue(register(a).xorShift(Number(count)), a ^ (a >> count));
      }
    }),
    { numRuns: 20 },
  );
});
