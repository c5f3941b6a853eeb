import { RESULT, WINDOW } from '../src/kernel/layout';
import { lane, read8, setLane } from './shared/memory';

const MODULUS: u64 = 65521;

function addLanes(sums: v128): u64 {
  const pairs = i64x2.add(i64x2.extend_low_i32x4_u(sums), i64x2.extend_high_i32x4_u(sums));
  return i64x2.extract_lane(pairs, 0) + i64x2.extract_lane(pairs, 1);
}

export function start(): void {
  setLane(0, 1);
  setLane(1, 0);
}

/** No 32-bit lane overflows on a window of up to 45 KiB, so one reduction at the end is enough. */
export function absorb(length: i32): void {
  let sums = i32x4.splat(0);
  let earlierSums = i32x4.splat(0);
  let weighted = i32x4.splat(0);
  let at = 0;
  for (; at + 16 <= length; at += 16) {
    const low = v128.load8x8_u(at, WINDOW);
    const high = v128.load8x8_u(at, WINDOW + 8);
    earlierSums = i32x4.add(earlierSums, sums);
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.add(low, high)));
    weighted = i32x4.add(weighted, i32x4.dot_i16x8_s(low, i16x8(16, 15, 14, 13, 12, 11, 10, 9)));
    weighted = i32x4.add(weighted, i32x4.dot_i16x8_s(high, i16x8(8, 7, 6, 5, 4, 3, 2, 1)));
  }
  let a = lane(0) + addLanes(sums);
  let b = lane(1) + lane(0) * at + addLanes(earlierSums) * 16 + addLanes(weighted);
  for (; at < length; at++) {
    a += read8(at);
    b += a;
  }
  setLane(0, a % MODULUS);
  setLane(1, b % MODULUS);
}

export function finish(length: i32): void {
  absorb(length);
  store<u32>(RESULT, ((lane(1) << 16) | lane(0)) as u32);
}

export function hash(length: i32): void {
  start();
  finish(length);
}
