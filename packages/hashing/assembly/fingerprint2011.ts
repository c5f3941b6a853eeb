import { RESULT } from '../src/kernel/layout';
import { mixHalfBlock, mixPair, shiftMix, V, W, X, Y, Z } from './shared/city';
import { lane, padWithZeros, read64, setLane } from './shared/memory';

const K0: u64 = 0xa5b85c5e198ed849;
const K1: u64 = 0x8d58ac26afe12e47;
const K2: u64 = 0xc47b6e9e3a970ed3;
const K3: u64 = 0xc6a4a7935bd1e995;

/** The lane that keeps the input's first word for the last step. */
const FIRST_WORD = 7;

function mixHalf(pair: i32, at: i32, a: u64, b: u64): void {
  mixHalfBlock(pair, at, a, b, 51, 23);
}

/** MurmurHash64A. */
function hashUpTo32(length: i32): u64 {
  padWithZeros(length);
  let h = K0 ^ K1 ^ K2 ^ (K3 * length);
  for (let at = 0; at < length; at += 8) {
    h = (h ^ (at + 8 <= length ? shiftMix(read64(at) * K3) * K3 : read64(at))) * K3;
  }
  return shiftMix(shiftMix(h) * K3);
}

/** Mixes the two words from `at` between `seed` and `last`, into the pair of lanes from `pair`. */
function mixSide(pair: i32, at: i32, seed: u64, last: u64): void {
  const one = seed + read64(at);
  const both = one + read64(at + 8);
  setLane(pair, both + last);
  setLane(
    pair + 1,
    rotr<u64>(seed + last, 52) + rotr<u64>(seed, 37) + rotr<u64>(one, 7) + rotr<u64>(both, 31),
  );
}

function hashUpTo64(length: i32): u64 {
  mixSide(V, 8, read64(0) + (read64(length - 16) + length) * K0, read64(24));
  mixSide(W, length - 24, read64(16) + read64(length - 32), read64(length - 8));
  const crossed = shiftMix((lane(V) + lane(W + 1)) * K2 + (lane(W) + lane(V + 1)) * K0);
  return shiftMix(crossed * K0 + lane(V + 1)) * K2;
}

function conclude(h: u64, firstWord: u64, lastWord: u64): void {
  const result = mixPair(firstWord, h + lastWord, K3);
  // 0 and 1 are never fingerprints.
  store<u64>(RESULT, result < 2 ? result - 2 : result);
}

/** The window begins with the input's first 8 bytes, and has its last 64 just before `end`. */
export function start(end: i32, total: i32): void {
  const y = read64(end - 16) ^ K1;
  mixHalf(V, end - 64, total, y);
  mixHalf(W, end - 32, K1 * total, K0);
  setLane(FIRST_WORD, read64(0));
  setLane(Z, (read64(end - 56) ^ K0) + shiftMix(lane(V + 1)) * K1);
  setLane(X, rotr<u64>(lane(Z) + read64(0), 39) * K1);
  setLane(Y, rotr<u64>(y, 33) * K1);
}

export function absorb(length: i32): void {
  for (let at = 0; at < length; at += 64) {
    const x = (rotr<u64>(lane(X) + lane(Y) + lane(V) + read64(at + 16), 37) * K1) ^ lane(W + 1);
    const y = (rotr<u64>(lane(Y) + lane(V + 1) + read64(at + 48), 42) * K1) ^ lane(V);
    const z = rotr<u64>(lane(Z) ^ lane(W), 33);
    inline.always(mixHalf(V, at, lane(V + 1) * K1, x + lane(W)));
    inline.always(mixHalf(W, at + 32, z + lane(W + 1), y));
    setLane(X, z);
    setLane(Y, y);
    setLane(Z, x);
  }
}

export function finish(length: i32): void {
  absorb((length - 1) & ~63);
  const high = mixPair(lane(W), lane(V), K3) + shiftMix(lane(Y)) * K1 + lane(Z);
  const low = mixPair(lane(W + 1), lane(V + 1), K3) + lane(X);
  conclude(mixPair(low, high, K3), lane(FIRST_WORD), read64(length - 8));
}

export function hash(length: i32): void {
  if (length > 64) {
    start(length, length);
    finish(length);
  } else {
    const h = length > 32 ? hashUpTo64(length) : hashUpTo32(length);
    conclude(h, length >= 8 ? read64(0) : K0, length > 8 ? read64(length - 8) : K0);
  }
}
