import { checkInteger, wrongType } from '@psidium/internal';
import { isHashCode, type HashCode } from '../core/hash-code';
import { MAX_INT } from '../core/int';
import { checkLong, highWord, lowWord, type Long } from '../core/long';
import { U64, type ReadonlyU64 } from '../core/u64';

const MULTIPLIER: ReadonlyU64 = /* @__PURE__ */ new U64(0x27bb2ee6, 0x87b0b0fd);
const ONE: ReadonlyU64 = /* @__PURE__ */ new U64(0, 1);

function stateOf(input: HashCode | Long): U64 {
  if (isHashCode(input)) return new U64(input.word1, input.word0);
  if (typeof input !== 'number' && typeof input !== 'bigint')
    throw wrongType('input', 'a HashCode or a long', input);
  checkLong(input, 'input');
  return new U64(highWord(input), lowWord(input));
}

/**
 * Guava's jump consistent hash: a bucket from 0 to `buckets - 1`, in O(log buckets). Going from n buckets to
 * n + 1 moves one input in n + 1, all to the new bucket. Only the last bucket can be taken away; where any
 * server may leave, use `RendezvousHash`.
 *
 * @example
 * consistentHash(murmur3_128().hashString('user:42'), 16);
 */
export function consistentHash(input: HashCode | Long, buckets: number): number {
  const state = stateOf(input);
  checkInteger(buckets, 'buckets', 1, MAX_INT);
  for (let bucket = 0; ;) {
    // Guava adds the 1 as an int, so the largest draw wraps to a negative one and ends the walk.
    const draw = (((state.multiply(MULTIPLIER).add(ONE).high >>> 1) + 1) | 0) / 0x80000000;
    const next = (bucket + 1) / draw;
    if (next < 0 || next >= buckets) return bucket;
    bucket = next | 0;
  }
}
