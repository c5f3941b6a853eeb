// What FarmHash and Fingerprint2011 both take from their ancestor, CityHash.
import { read64, setLane } from './memory';

// The lanes of the state: three words and two pairs.
export const X = 0;
export const Y = 1;
export const Z = 2;
export const V = 3;
export const W = 5;

export function shiftMix(h: u64): u64 {
  return h ^ (h >> 47);
}

export function mixPair(first: u64, second: u64, multiplier: u64): u64 {
  return shiftMix((second ^ shiftMix((first ^ second) * multiplier)) * multiplier) * multiplier;
}

/** Hashes the 32 bytes from `at`, with the seeds `a` and `b`, into the pair of lanes from `pair`. */
export function mixHalfBlock(pair: i32, at: i32, a: u64, b: u64, turnB: u64, turnSum: u64): void {
  const last = read64(at + 24);
  a += read64(at);
  const sum = a + read64(at + 8) + read64(at + 16);
  setLane(pair, sum + last);
  setLane(pair + 1, rotr<u64>(b + a + last, turnB) + rotr<u64>(sum, turnSum) + a);
}
