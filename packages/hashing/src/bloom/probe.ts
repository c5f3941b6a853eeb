// Which bits stand for an item: Guava's two strategies, both over the item's murmur3_128 hash.
import type { HashCode } from '../core/hash-code';
import type { BitArray } from './bit-array';

/** Guava's `MURMUR128_MITZ_32`, found only in old files: 32-bit steps. */
export const MITZ_32 = 0;
/** Guava's `MURMUR128_MITZ_64`: 64-bit steps. */
export const MITZ_64 = 1;

export type Strategy = typeof MITZ_32 | typeof MITZ_64;

/**
 * Visits an item's bits. With `write` it sets them all; without, it stops at the first that is clear.
 *
 * @returns whether it visited them all
 */
export function probe(
  bits: BitArray,
  strategy: Strategy,
  hashCount: number,
  code: HashCode,
  write: boolean,
): boolean {
  return strategy === MITZ_64 ? probe64(bits, hashCount, code, write) : probe32(bits, hashCount, code, write);
}

function probe64(bits: BitArray, hashCount: number, code: HashCode, write: boolean): boolean {
  const { longs } = bits;
  const scale = 1 / longs;
  const { word2: stepLow, word3: stepHigh } = code;
  let { word0: low, word1: high } = code;
  for (let left = hashCount; left > 0; left--) {
    const long = longIndex(high & 0x7fffffff, low, longs, scale);
    if (write) bits.set(long, low);
    else if (!bits.get(long, low)) return false;
    const next = (low + stepLow) | 0;
    high = (high + stepHigh + (((low & stepLow) | ((low | stepLow) & ~next)) >>> 31)) | 0;
    low = next;
  }
  return true;
}

/**
 * The 63-bit number `high:low`, divided by 64, modulo `longs`, without a bigint or a division.
 *
 * The quotient is estimated in floating point, and is off by at most 1 + 48 / longs. So what is left after it
 * lies within 48 + 2 * longs of zero, which fits an int32, and wrapping 32-bit arithmetic gives it exactly.
 */
function longIndex(high: number, low: number, longs: number, scale: number): number {
  const quotient = ((high * 0x4000000 + (low >>> 6)) * scale) | 0;
  const left = (((high << 26) | (low >>> 6)) - Math.imul(quotient, longs)) | 0;
  return left >>> 0 < longs ? left : ((left % longs) + longs) % longs;
}

function probe32(bits: BitArray, hashCount: number, code: HashCode, write: boolean): boolean {
  for (let step = 1; step <= hashCount; step++) {
    const sum = (code.word0 + Math.imul(step, code.word1)) | 0;
    const bit = sum < 0 ? ~sum : sum;
    const long = (bit >>> 6) % bits.longs;
    if (write) bits.set(long, bit);
    else if (!bits.get(long, bit)) return false;
  }
  return true;
}
