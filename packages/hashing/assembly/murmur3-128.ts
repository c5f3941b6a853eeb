import { RESULT } from '../src/kernel/layout';
import { joinHalves, lane, padWithZeros, read64, setLane } from './shared/memory';

const C1: u64 = 0x87c37b91114253d5;
const C2: u64 = 0x4cf5ad432745937f;

function scramble1(word: u64): u64 {
  return rotl<u64>(word * C1, 31) * C2;
}

function scramble2(word: u64): u64 {
  return rotl<u64>(word * C2, 33) * C1;
}

function avalanche(h: u64): u64 {
  h = (h ^ (h >> 33)) * 0xff51afd7ed558ccd;
  h = (h ^ (h >> 33)) * 0xc4ceb9fe1a85ec53;
  return h ^ (h >> 33);
}

/** Cassandra sign-extends each tail byte, so a byte from 0x80 up inverts all the bytes above it. */
function withSignedBytes(word: u64): u64 {
  let flips = (word & 0x8080808080808080) << 1;
  flips ^= flips << 8;
  flips ^= flips << 16;
  flips ^= flips << 32;
  return word ^ (flips * 0xff);
}

export function start(seedLow: u32, seedHigh: u32, signedTail: u32): void {
  const seed = joinHalves(seedLow, seedHigh);
  setLane(0, seed);
  setLane(1, seed);
  setLane(2, signedTail);
}

export function absorb(length: i32): void {
  let h1 = lane(0);
  let h2 = lane(1);
  for (let at = 0; at < length; at += 16) {
    h1 = (rotl<u64>(h1 ^ scramble1(read64(at)), 27) + h2) * 5 + 0x52dce729;
    h2 = (rotl<u64>(h2 ^ scramble2(read64(at + 8)), 31) + h1) * 5 + 0x38495ab5;
  }
  setLane(0, h1);
  setLane(1, h2);
}

export function finish(length: i32, total: f64): void {
  const tail = length & ~15;
  padWithZeros(length);
  absorb(tail);
  let word1 = read64(tail);
  let word2 = read64(tail + 8);
  if (lane(2)) {
    word1 = withSignedBytes(word1);
    word2 = withSignedBytes(word2);
  }
  // Guava counts the length in an int, which wraps from 2 GiB and is then sign-extended.
  const count = total as i64 as i32 as i64;
  let h1 = lane(0) ^ scramble1(word1) ^ count;
  let h2 = lane(1) ^ scramble2(word2) ^ count;
  h1 += h2;
  h2 = avalanche(h2 + h1);
  h1 = avalanche(h1) + h2;
  store<u64>(RESULT, h1);
  store<u64>(RESULT + 8, h1 + h2);
}

export function hash(length: i32, seedLow: u32, seedHigh: u32, signedTail: u32): void {
  start(seedLow, seedHigh, signedTail);
  finish(length, length);
}
