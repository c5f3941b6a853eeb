import { RESULT } from '../src/kernel/layout';
import { joinHalves, lane, read32, read64 } from './shared/memory';
import { avalanche64, PRIME1 } from './shared/xx';
import {
  absorb,
  absorbLast,
  avalanche,
  foldedProduct,
  merge,
  mix16,
  packUpTo3,
  secret64,
  secretPair,
  SEED,
  start,
} from './shared/xxh3';

export { absorb, start };

function hashUpTo3(length: i32, seed: u64): u64 {
  if (length === 0) return avalanche64(seed ^ secretPair(56));
  const key = secret64(0);
  return avalanche64((((key ^ (key >> 32)) & 0xffffffff) + seed) ^ packUpTo3(length));
}

function hashUpTo8(length: i32, seed: u64): u64 {
  const key = secretPair(8) - (seed ^ joinHalves(0, bswap<u32>(seed as u32)));
  let h = joinHalves(read32(length - 4), read32(0)) ^ key;
  h = (h ^ rotl<u64>(h, 49) ^ rotl<u64>(h, 24)) * 0x9fb21c651e98df25;
  h = (h ^ ((h >> 35) + length)) * 0x9fb21c651e98df25;
  return h ^ (h >> 28);
}

function hashUpTo16(length: i32, seed: u64): u64 {
  const head = read64(0) ^ (secretPair(24) + seed);
  const tail = read64(length - 8) ^ (secretPair(40) - seed);
  return avalanche(bswap<u64>(head) + tail + foldedProduct(head, tail) + length);
}

function hashUpTo128(length: i32, seed: u64): u64 {
  let h = PRIME1 * length;
  for (let at = 0; at * 2 < length; at += 16) {
    h += mix16(at, at * 2, seed) + mix16(length - 16 - at, at * 2 + 16, seed);
  }
  return avalanche(h);
}

function hashUpTo240(length: i32, seed: u64): u64 {
  let h = PRIME1 * length;
  for (let at = 0; at < 128; at += 16) h += mix16(at, at, seed);
  h = avalanche(h);
  for (let at = 128; at + 16 <= length; at += 16) h += mix16(at, at - 125, seed);
  return avalanche(h + mix16(length - 16, 119, seed));
}

function finishLong(length: i32, total: u64): u64 {
  absorbLast(length);
  return merge(11, PRIME1 * total);
}

function hashShort(length: i32, seed: u64): u64 {
  if (length > 16) return length > 128 ? hashUpTo240(length, seed) : hashUpTo128(length, seed);
  if (length > 8) return hashUpTo16(length, seed);
  return length > 3 ? hashUpTo8(length, seed) : hashUpTo3(length, seed);
}

export function finish(length: i32, total: f64): void {
  store<u64>(RESULT, length > 240 ? finishLong(length, total as i64) : hashShort(length, lane(SEED)));
}

export function hash(length: i32, seedLow: u32, seedHigh: u32): void {
  start(seedLow, seedHigh);
  finish(length, length);
}
