import type { HashFunction } from '../core/hash-function';
import { checkInt } from '../core/int';
import { highWord } from '../core/long';
import type { Algorithm } from '../kernel/kernel';
import { KernelHashFunction } from '../kernel/kernel-hash-function';
import { MURMUR3_128_WASM } from '../kernel/modules.generated';
import { Murmur128Run } from '../kernel/plain/murmur3-128';

/** Its seed is a 64-bit value, low word first, then whether tail bytes are signed, as in Cassandra. */
export const MURMUR3_128: Algorithm = {
  name: 'murmur3_128',
  byteLength: 16,
  wasm: MURMUR3_128_WASM,
  PlainRun: Murmur128Run,
};

const UNSEEDED = /* @__PURE__ */ new KernelHashFunction(MURMUR3_128, [0, 0, 0, 0], 0);

/**
 * MurmurHash3, x64 128-bit variant.
 *
 * @param seed a negative seed is sign-extended, as in Guava; one from 2^31 up is the C++ version's unsigned seed
 * @example
 * murmur3_128(-1).hashString('shard').toString(); // '95d039463e2b0a314f600853720f2e1b'
 */
export function murmur3_128(seed = 0): HashFunction {
  if (seed === 0) return UNSEEDED;
  checkInt(seed, 'seed');
  return new KernelHashFunction(MURMUR3_128, [seed | 0, highWord(seed), 0, 0], seed);
}
