// What the two widths of XXH3 have in common.
import { STATE, WINDOW } from '../../src/kernel/layout';
import { joinHalves, lane, read64, read8, SCRATCH, setLane } from './memory';
import { PRIME1, PRIME2, PRIME3, PRIME4, PRIME5 } from './xx';

const PRIME32_1: u32 = 0x9e3779b1;
export const PRIME32_2: u32 = 0x85ebca77;
const PRIME32_3: u32 = 0xc2b2ae3d;

const SECRET_SIZE = 192;
const DEFAULT_SECRET = memory.data<u64>([
  0xbe4ba423396cfeb8, 0x1cad21f72c81017c, 0xdb979083e96dd4de, 0x1f67b3b7a4a44072, 0x78e5c0cc4ee679cb,
  0x2172ffcc7dd05a82, 0x8e2443f7744608b8, 0x4c263a81e69035e0, 0xcb00c391bb52283c, 0xa32e531b8b65d088,
  0x4ef90da297486471, 0xd8acdea946ef1938, 0x3f349ce33f76faa8, 0x1d4f0bc7c7bbdcf9, 0x3159b4cd4be0518a,
  0x647378d9c97e9fc8, 0xc3ebd33483acc5ea, 0xeb6313faffa081c5, 0x49daf0b751dd0d17, 0x9e68d429265516d3,
  0xfca1477d58be162b, 0xce31d07ad1b8f88f, 0x280416958f3acb45, 0x7e404bbbcafbd7af,
]);
/** Long input is keyed by a secret with the seed mixed in. */
const SEEDED_SECRET = SCRATCH;

/** Lanes 0 to 7 are the accumulators. */
export const SEED = 8;

export function secret64(at: i32): u64 {
  return load<u64>(DEFAULT_SECRET + at);
}

export function secretPair(at: i32): u64 {
  return secret64(at) ^ secret64(at + 8);
}

/** The high half of the 128-bit product. */
export function highProduct(a: u64, b: u64): u64 {
  const aLow = a & 0xffffffff;
  const bLow = b & 0xffffffff;
  const middle = (a >> 32) * bLow + ((aLow * bLow) >> 32);
  const carry = (aLow * (b >> 32) + (middle & 0xffffffff)) >> 32;
  return (a >> 32) * (b >> 32) + (middle >> 32) + carry;
}

/** The two halves of the 128-bit product, XORed. */
export function foldedProduct(a: u64, b: u64): u64 {
  return (a * b) ^ inline.always(highProduct(a, b));
}

/** An input of one to three bytes, and its length, in one word. */
export function packUpTo3(length: i32): u32 {
  return (read8(length >> 1) << 24) | (read8(0) << 16) | (length << 8) | read8(length - 1);
}

export function avalanche(h: u64): u64 {
  h = (h ^ (h >> 37)) * 0x165667919e3779f9;
  return h ^ (h >> 32);
}

export function mix16(at: i32, keyAt: i32, seed: u64): u64 {
  return foldedProduct(read64(at) ^ (secret64(keyAt) + seed), read64(at + 8) ^ (secret64(keyAt + 8) - seed));
}

function swapLanes(pair: v128): v128 {
  return v128.shuffle<u64>(pair, pair, 1, 0);
}

/**
 * Adds half of each 64-byte stripe from `at` to `end` into four accumulators; `half` is 0 or 32. Half a stripe
 * at a time keeps every sum in a register, and gathers four 32-bit factors with each shuffle.
 */
function accumulateHalf(half: i32, at: i32, end: i32, keyAt: i32): void {
  let products0 = v128.load(half, STATE);
  let products1 = v128.load(half, STATE + 16);
  let sum0 = i64x2.splat(0);
  let sum1 = i64x2.splat(0);
  for (at += half, keyAt += half; at < end; at += 64, keyAt += 8) {
    const data0 = v128.load(at, WINDOW);
    const data1 = v128.load(at, WINDOW + 16);
    const keyed0 = v128.xor(data0, v128.load(keyAt, SEEDED_SECRET));
    const keyed1 = v128.xor(data1, v128.load(keyAt, SEEDED_SECRET + 16));
    const lows = v128.shuffle<u32>(keyed0, keyed1, 0, 2, 4, 6);
    const highs = v128.shuffle<u32>(keyed0, keyed1, 1, 3, 5, 7);
    products0 = i64x2.add(products0, i64x2.extmul_low_i32x4_u(lows, highs));
    products1 = i64x2.add(products1, i64x2.extmul_high_i32x4_u(lows, highs));
    sum0 = i64x2.add(sum0, data0);
    sum1 = i64x2.add(sum1, data1);
  }
  v128.store(half, i64x2.add(products0, swapLanes(sum0)), STATE);
  v128.store(half, i64x2.add(products1, swapLanes(sum1)), STATE + 16);
}

function accumulate(at: i32, end: i32, keyAt: i32): void {
  accumulateHalf(0, at, end, keyAt);
  accumulateHalf(32, at, end, keyAt);
}

function scrambleAccumulators(): void {
  for (let at = 0; at < 64; at += 16) {
    const pair = v128.load(at, STATE);
    const keyed = v128.xor(v128.xor(pair, i64x2.shr_u(pair, 47)), v128.load(at, SEEDED_SECRET + 128));
    v128.store(at, i64x2.mul(keyed, i64x2.splat(PRIME32_1)), STATE);
  }
}

export function start(seedLow: u32, seedHigh: u32): void {
  setLane(0, PRIME32_3);
  setLane(1, PRIME1);
  setLane(2, PRIME2);
  setLane(3, PRIME3);
  setLane(4, PRIME4);
  setLane(5, PRIME32_2);
  setLane(6, PRIME5);
  setLane(7, PRIME32_1);
  setLane(SEED, joinHalves(seedLow, seedHigh));
}

export function absorb(length: i32): void {
  // Deriving the secret again is cheaper than carrying it in the state of each stream.
  const seeds = i64x2(lane(SEED), -lane(SEED));
  for (let at = 0; at < SECRET_SIZE; at += 16) {
    v128.store(at, i64x2.add(v128.load(DEFAULT_SECRET + at), seeds), SEEDED_SECRET);
  }
  for (let at = 0; at < length; at += 1024) {
    accumulate(at, at + 1024, 0);
    scrambleAccumulators();
  }
}

/** Takes the end of an input of more than 240 bytes. */
export function absorbLast(length: i32): void {
  const lastBlock = (length - 1) & ~1023;
  absorb(lastBlock);
  accumulate(lastBlock, (length - 1) & ~63, 0);
  accumulate(length - 64, length, 121);
}

/** Folds the accumulators into `h`, keyed by the secret from `keyAt`. */
export function merge(keyAt: i32, h: u64): u64 {
  for (let index = 0; index < 8; index += 2) {
    const key = SEEDED_SECRET + keyAt + index * 8;
    h += foldedProduct(lane(index) ^ load<u64>(key), lane(index + 1) ^ load<u64>(key + 8));
  }
  return avalanche(h);
}
