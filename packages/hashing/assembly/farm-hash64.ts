import { RESULT } from '../src/kernel/layout';
import { mixHalfBlock, mixPair, shiftMix, V, W, X, Y, Z } from './shared/city';
import { lane, read32, read64, read8, setLane } from './shared/memory';

const K0: u64 = 0xc3a5c85c97cb3127;
const K1: u64 = 0xb492b66fbe98f273;
const K2: u64 = 0x9ae16a3b2f90404f;
const SEED: u64 = 81;

/** The lane that says whether the first block has been seen. */
const BEGUN = 7;

function hashUpTo16(length: i32): u64 {
  const multiplier = K2 + length * 2;
  if (length >= 8) {
    const head = read64(0) + K2;
    const tail = read64(length - 8);
    return mixPair(
      rotr<u64>(tail, 37) * multiplier + head,
      (rotr<u64>(head, 25) + tail) * multiplier,
      multiplier,
    );
  }
  if (length >= 4) return mixPair(((read32(0) as u64) << 3) + length, read32(length - 4), multiplier);
  if (length === 0) return K2;
  const head: u64 = read8(0) + (read8(length >> 1) << 8);
  const tail: u64 = (read8(length - 1) << 2) + length;
  return shiftMix((head * K2) ^ (tail * K0)) * K2;
}

function hashUpTo64(length: i32): u64 {
  const multiplier = K2 + length * 2;
  const a = read64(0) * (length <= 32 ? K1 : K2);
  const b = read64(8);
  const c = read64(length - 8) * multiplier;
  const ends = rotr<u64>(a + b, 43) + rotr<u64>(c, 30) + read64(length - 16) * K2;
  const outer = mixPair(ends, a + rotr<u64>(b + K2, 18) + c, multiplier);
  if (length <= 32) return outer;
  const d = read64(16) * multiplier;
  const e = read64(24);
  const f = (ends + read64(length - 32)) * multiplier;
  const middle = rotr<u64>(d + e, 43) + rotr<u64>(f, 30) + (outer + read64(length - 24)) * multiplier;
  return mixPair(middle, d + rotr<u64>(e + a, 18) + f, multiplier);
}

/** Mixes in one 64-byte block, and leaves X and Z swapped. */
function mixBlock(at: i32, multiplier: u64, weight: u64): void {
  const x =
    (rotr<u64>(lane(X) + lane(Y) + lane(V) + read64(at + 8), 37) * multiplier) ^ (lane(W + 1) * weight);
  const y =
    rotr<u64>(lane(Y) + lane(V + 1) + read64(at + 48), 42) * multiplier + lane(V) * weight + read64(at + 40);
  const z = rotr<u64>(lane(Z) + lane(W), 33) * multiplier;
  inline.always(mixHalfBlock(V, at, lane(V + 1) * multiplier, x + lane(W), 21, 44));
  inline.always(mixHalfBlock(W, at + 32, z + lane(W + 1), y + read64(at + 16), 21, 44));
  setLane(X, z);
  setLane(Y, y);
  setLane(Z, x);
}

export function start(): void {
  setLane(BEGUN, 0);
}

export function absorb(length: i32): void {
  if (!lane(BEGUN)) {
    setLane(BEGUN, 1);
    setLane(X, SEED * K2 + read64(0));
    setLane(Y, SEED * K1 + 113);
    setLane(Z, shiftMix(lane(Y) * K2 + 113) * K2);
    for (let index = V; index < W + 2; index++) setLane(index, 0);
  }
  for (let at = 0; at < length; at += 64) inline.always(mixBlock(at, K1, 1));
}

function finishLong(length: i32): u64 {
  absorb((length - 1) & ~63);
  const multiplier = K1 + (lane(Z) & 0xff) * 2;
  const w = lane(W) + ((length - 1) & 63);
  setLane(V, lane(V) + w);
  setLane(W, lane(V) + w);
  mixBlock(length - 64, multiplier, 9);
  const first = mixPair(lane(V), lane(W), multiplier) + shiftMix(lane(Y)) * K0 + lane(Z);
  return mixPair(first, mixPair(lane(V + 1), lane(W + 1), multiplier) + lane(X), multiplier);
}

export function finish(length: i32): void {
  store<u64>(
    RESULT,
    length <= 16 ? hashUpTo16(length) : length <= 64 ? hashUpTo64(length) : finishLong(length),
  );
}

export function hash(length: i32): void {
  start();
  finish(length);
}
