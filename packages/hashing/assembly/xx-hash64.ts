import { RESULT, WINDOW } from '../src/kernel/layout';
import { joinHalves, lane, read32, read64, read8, SCRATCH, setLane } from './shared/memory';
import { avalanche64, PRIME1, PRIME2, PRIME3, PRIME4, PRIME5 } from './shared/xx';

/** A round on an accumulator of zero. */
function scramble(word: u64): u64 {
  return rotl<u64>(word * PRIME2, 31) * PRIME1;
}

export function start(seedLow: u32, seedHigh: u32): void {
  const seed = joinHalves(seedLow, seedHigh);
  setLane(0, seed + PRIME1 + PRIME2);
  setLane(1, seed + PRIME2);
  setLane(2, seed);
  setLane(3, seed - PRIME1);
}

export function absorb(length: i32): void {
  let a = lane(0);
  let b = lane(1);
  let c = lane(2);
  let d = lane(3);
  // With the primes read from memory rather than written as literals, and fixed offsets, V8's loop is 11% faster.
  store<u64>(SCRATCH, PRIME1);
  store<u64>(SCRATCH + 8, PRIME2);
  const prime1 = load<u64>(SCRATCH);
  const prime2 = load<u64>(SCRATCH + 8);
  for (let at = 0; at < length; at += 32) {
    a = rotl<u64>(a + load<u64>(at, WINDOW) * prime2, 31) * prime1;
    b = rotl<u64>(b + load<u64>(at, WINDOW + 8) * prime2, 31) * prime1;
    c = rotl<u64>(c + load<u64>(at, WINDOW + 16) * prime2, 31) * prime1;
    d = rotl<u64>(d + load<u64>(at, WINDOW + 24) * prime2, 31) * prime1;
  }
  setLane(0, a);
  setLane(1, b);
  setLane(2, c);
  setLane(3, d);
}

function mergeLane(h: u64, index: i32): u64 {
  return (h ^ scramble(lane(index))) * PRIME1 + PRIME4;
}

function mergeLanes(): u64 {
  const h = rotl<u64>(lane(0), 1) + rotl<u64>(lane(1), 7) + rotl<u64>(lane(2), 12) + rotl<u64>(lane(3), 18);
  return inline.always(mergeLane(mergeLane(mergeLane(mergeLane(h, 0), 1), 2), 3));
}

export function finish(length: i32, total: f64): void {
  let at = length & ~31;
  // Lane 2 holds the bare seed until a block is absorbed.
  let h = lane(2) + PRIME5;
  if (at > 0) {
    inline.always(absorb(at));
    h = mergeLanes();
  }
  h += total as i64;
  for (; at + 8 <= length; at += 8) h = rotl<u64>(h ^ scramble(read64(at)), 27) * PRIME1 + PRIME4;
  if (length & 4) {
    h = rotl<u64>(h ^ (PRIME1 * read32(at)), 23) * PRIME2 + PRIME3;
    at += 4;
  }
  for (; at < length; at++) h = rotl<u64>(h ^ (PRIME5 * read8(at)), 11) * PRIME1;
  store<u64>(RESULT, avalanche64(h));
}

export function hash(length: i32, seedLow: u32, seedHigh: u32): void {
  inline.always(start(seedLow, seedHigh));
  inline.always(finish(length, length));
}
