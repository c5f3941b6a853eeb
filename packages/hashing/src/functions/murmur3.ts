import type { Charset } from '../core/charset';
import { HashCode } from '../core/hash-code';
import type { HashFunction } from '../core/hash-function';
import { checkInt } from '../core/int';
import { highWord } from '../core/long';
import type { Algorithm } from '../kernel/kernel';
import { KernelHashFunction } from '../kernel/kernel-hash-function';
import { MURMUR3_128_WASM, MURMUR3_32_WASM } from '../kernel/modules.generated';
import { Murmur128Run } from '../kernel/plain/murmur3-128';
import { Murmur32Run } from '../kernel/plain/murmur3-32';
import { murmur32OfAscii } from './murmur3-32-ascii';

const MURMUR3_32: Algorithm = {
  name: 'murmur3_32_fixed',
  byteLength: 4,
  wasm: MURMUR3_32_WASM,
  PlainRun: Murmur32Run,
};

/** Its seed is a 64-bit value, low word first, then whether tail bytes are signed, as in Cassandra. */
export const MURMUR3_128: Algorithm = {
  name: 'murmur3_128',
  byteLength: 16,
  wasm: MURMUR3_128_WASM,
  PlainRun: Murmur128Run,
};

const MAX_DIRECT_LENGTH = 64;

/** JavaScript has 32-bit arithmetic of its own, so a short ASCII key skips the copy and the call. */
class Murmur32 extends KernelHashFunction {
  override hashString(text: string, charset: Charset = 'utf-8'): HashCode {
    const isShort = charset === 'utf-8' && typeof text === 'string' && text.length <= MAX_DIRECT_LENGTH;
    const word = isShort ? murmur32OfAscii(text, this.seed()[0]) : undefined;
    return word === undefined ? super.hashString(text, charset) : HashCode.ofWords(4, word);
  }
}

/**
 * MurmurHash3, x86 32-bit variant.
 *
 * @param seed 32 bits, signed or unsigned
 * @example
 * murmur3_32_fixed().hashString('ripe 🥝').asInt(); // -1633344038
 */
export function murmur3_32_fixed(seed = 0): HashFunction {
  checkInt(seed, 'seed');
  return new Murmur32(MURMUR3_32, [seed | 0, 0, 0, 0], seed);
}

/**
 * MurmurHash3, x64 128-bit variant.
 *
 * @param seed a negative seed is sign-extended, as in Guava; one from 2^31 up is the C++ version's unsigned seed
 * @example
 * murmur3_128(-1).hashString('shard').toString(); // '95d039463e2b0a314f600853720f2e1b'
 */
export function murmur3_128(seed = 0): HashFunction {
  checkInt(seed, 'seed');
  return new KernelHashFunction(MURMUR3_128, [seed | 0, highWord(seed), 0, 0], seed);
}
