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
 * Each step gives a number `high:low` of up to 63 bits, whose remainder by the filter's size is the bit. It is all
 * one function, with each local marked as an int32, because a put otherwise takes up to a fifth longer.
 *
 * @returns whether any was clear
 */
export function probe(
  bits: BitArray,
  strategy: Strategy,
  hashCount: number,
  code: HashCode,
  write: boolean,
): boolean {
  const { words } = bits;
  const longs = bits.longs | 0;
  const scale = 1 / longs;
  const wide = strategy === MITZ_64;
  const stepLow = (wide ? code.word2 : code.word1) | 0;
  const stepHigh = code.word3 | 0;
  let sumLow = (wide ? code.word0 : code.word0 + stepLow) | 0;
  let sumHigh = code.word1 | 0;
  let added = 0;
  for (let left = hashCount | 0; left > 0; left--) {
    // To lose the sign, the 64-bit strategy clears it, and the 32-bit one inverts a negative sum.
    const low = wide ? sumLow : sumLow ^ (sumLow >> 31);
    const high = wide ? sumHigh & 0x7fffffff : 0;

    // The long that holds the bit is (high:low / 64) % longs. Its quotient, estimated in floating point, is off by
    // at most 1 + 48 / longs. So what is left fits an int32, and wrapping arithmetic gives it exactly.
    const quotient = ((high * 0x4000000 + (low >>> 6)) * scale) | 0;
    let long = (((high << 26) | (low >>> 6)) - Math.imul(quotient, longs)) | 0;
    if (long >>> 0 >= longs) long = ((long % longs) + longs) % longs;

    const at = (long << 1) | ((low >>> 5) & 1);
    const word = words[at] as number;
    const isClear = (~word >>> low) & 1;
    if (write) {
      words[at] = word | (1 << low);
      added = (added + isClear) | 0;
    } else if (isClear) {
      return true;
    }

    const next = (sumLow + stepLow) | 0;
    sumHigh = (sumHigh + stepHigh + (((sumLow & stepLow) | ((sumLow | stepLow) & ~next)) >>> 31)) | 0;
    sumLow = next;
  }
  bits.count += added;
  return added > 0;
}
