import type { HashCode } from '../../core/hash-code';
import { U64, unsigned, type ReadonlyU64 } from '../../core/u64';
import { read32, read64 } from './window';
import { avalanche64, PRIME1 } from './xx';
import {
  avalanche,
  foldedProduct,
  mix16,
  MIX2,
  packUpTo3,
  secret64,
  secretPair,
  swapBytes,
  Xxh3BaseRun,
  type LongState,
} from './xxh3';

function hashUpTo3(length: number, seed: ReadonlyU64): U64 {
  if (length === 0) return avalanche64(secretPair(56).xor(seed));
  const key = secret64(0);
  return avalanche64(new U64(0, key.low ^ key.high).add(seed).xor(new U64(0, packUpTo3(length))));
}

function hashUpTo8(length: number, seed: ReadonlyU64): U64 {
  const key = secretPair(8).subtract(new U64(seed.high ^ swapBytes(seed.low), seed.low));
  const word = new U64(read32(0), read32(length - 4)).xor(key);
  const h = word.copy().rotateLeft(49).xor(word).xor(word.rotateLeft(24)).multiply(MIX2);
  h.low ^= (h.high >>> 3) + length;
  return h.multiply(MIX2).xorShift(28);
}

function hashUpTo16(length: number, seed: ReadonlyU64): U64 {
  const head = read64(0).xor(secretPair(24).add(seed));
  const tail = read64(length - 8).xor(secretPair(40).subtract(seed));
  const swapped = new U64(swapBytes(head.low), swapBytes(head.high));
  return avalanche(swapped.add(tail).add(foldedProduct(head, tail)).add(unsigned(length)));
}

function hashUpTo128(length: number, seed: ReadonlyU64): U64 {
  const h = unsigned(length).multiply(PRIME1);
  for (let at = 0; at * 2 < length; at += 16) {
    h.add(mix16(at, at * 2, seed)).add(mix16(length - 16 - at, at * 2 + 16, seed));
  }
  return avalanche(h);
}

function hashUpTo240(length: number, seed: ReadonlyU64): U64 {
  const h = unsigned(length).multiply(PRIME1);
  for (let at = 0; at < 128; at += 16) h.add(mix16(at, at, seed));
  avalanche(h);
  for (let at = 128; at + 16 <= length; at += 16) h.add(mix16(at, at - 125, seed));
  return avalanche(h.add(mix16(length - 16, 119, seed)));
}

function hashShort(length: number, seed: ReadonlyU64): U64 {
  if (length > 16) return length > 128 ? hashUpTo240(length, seed) : hashUpTo128(length, seed);
  if (length > 8) return hashUpTo16(length, seed);
  return length > 3 ? hashUpTo8(length, seed) : hashUpTo3(length, seed);
}

export class Xxh3Run extends Xxh3BaseRun {
  protected finishShort(length: number, seed: ReadonlyU64): HashCode {
    return hashShort(length, seed).toHashCode();
  }

  protected finishLong(state: LongState, total: number): HashCode {
    return state.merge(11, unsigned(total).multiply(PRIME1)).toHashCode();
  }
}
