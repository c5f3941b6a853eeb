import { RESULT } from '../src/kernel/layout';
import { joinHalves, lane, read32, read64, setLane } from './shared/memory';
import { avalanche64, PRIME1, PRIME2, PRIME4 } from './shared/xx';
import {
  absorb,
  absorbLast,
  avalanche,
  highProduct,
  merge,
  mix16,
  packUpTo3,
  PRIME32_2,
  secret64,
  secretPair,
  SEED,
  start,
} from './shared/xxh3';

export { absorb, start };

function writeResult(low: u64, high: u64): void {
  store<u64>(RESULT, low);
  store<u64>(RESULT + 8, high);
}

function foldedSecret(at: i32): u64 {
  const key = secret64(at);
  return (key ^ (key >> 32)) & 0xffffffff;
}

function hashUpTo3(length: i32, seed: u64): void {
  const packed = packUpTo3(length);
  const low = (foldedSecret(0) + seed) ^ packed;
  const high = (foldedSecret(8) - seed) ^ rotl<u32>(bswap<u32>(packed), 13);
  writeResult(avalanche64(low), avalanche64(high));
}

function hashUpTo8(length: i32, seed: u64): void {
  const key = secretPair(16) + (seed ^ joinHalves(0, bswap<u32>(seed as u32)));
  const word = joinHalves(read32(0), read32(length - 4)) ^ key;
  const factor = PRIME1 + length * 4;
  let low = word * factor;
  const high = highProduct(word, factor) + (low << 1);
  low ^= high >> 3;
  low = (low ^ (low >> 35)) * 0x9fb21c651e98df25;
  writeResult(low ^ (low >> 28), avalanche(high));
}

function hashUpTo16(length: i32, seed: u64): void {
  const word = read64(0) ^ read64(length - 8) ^ (secretPair(32) - seed);
  const tail = read64(length - 8) ^ (secretPair(48) + seed);
  const high = highProduct(word, PRIME1) + tail + (tail & 0xffffffff) * (PRIME32_2 - 1);
  const low = (word * PRIME1 + (((length - 1) as u64) << 54)) ^ bswap<u64>(high);
  writeResult(avalanche(low * PRIME2), avalanche(highProduct(low, PRIME2) + high * PRIME2));
}

function mixPair(first: i32, second: i32, keyAt: i32, seed: u64): void {
  setLane(0, (lane(0) + mix16(first, keyAt, seed)) ^ (read64(second) + read64(second + 8)));
  setLane(1, (lane(1) + mix16(second, keyAt + 16, seed)) ^ (read64(first) + read64(first + 8)));
}

/** From 17 to 240 bytes, taken as pairs of 16 into the first two lanes. */
function hashMedium(length: i32, seed: u64): void {
  setLane(0, PRIME1 * length);
  setLane(1, 0);
  if (length <= 128) {
    for (let at = ((length - 1) >> 5) * 16; at >= 0; at -= 16) mixPair(at, length - 16 - at, at * 2, seed);
  } else {
    for (let at = 0; at < 128; at += 32) mixPair(at, at + 16, at, seed);
    setLane(0, avalanche(lane(0)));
    setLane(1, avalanche(lane(1)));
    for (let at = 128; at + 32 <= length; at += 32) mixPair(at, at + 16, at - 125, seed);
    mixPair(length - 16, length - 32, 103, -seed);
  }
  const weighted = lane(0) * PRIME1 + lane(1) * PRIME4 + ((length as u64) - seed) * PRIME2;
  writeResult(avalanche(lane(0) + lane(1)), -avalanche(weighted));
}

function finishLong(length: i32, total: u64): void {
  absorbLast(length);
  writeResult(merge(11, PRIME1 * total), merge(117, ~(PRIME2 * total)));
}

export function finish(length: i32, total: f64): void {
  const seed = lane(SEED);
  if (length > 240) finishLong(length, total as i64);
  else if (length > 16) hashMedium(length, seed);
  else if (length > 8) hashUpTo16(length, seed);
  else if (length > 3) hashUpTo8(length, seed);
  else if (length > 0) hashUpTo3(length, seed);
  else writeResult(avalanche64(seed ^ secretPair(64)), avalanche64(seed ^ secretPair(80)));
}

export function hash(length: i32, seedLow: u32, seedHigh: u32): void {
  start(seedLow, seedHigh);
  finish(length, length);
}
