import { RESULT, WINDOW } from '../src/kernel/layout';
import { joinHalves, lane, padWithZeros, read64, setLane } from './shared/memory';

/** Mixes in each word before `end`, with `rounds` rounds after it. */
function compress(end: i32, rounds: i32): void {
  let v0 = lane(0);
  let v1 = lane(1);
  let v2 = lane(2);
  let v3 = lane(3);
  for (let at = 0; at < end; at += 8) {
    const word = read64(at);
    v3 ^= word;
    for (let round = rounds; round > 0; round--) {
      v0 += v1;
      v2 += v3;
      v1 = rotl<u64>(v1, 13) ^ v0;
      v3 = rotl<u64>(v3, 16) ^ v2;
      v0 = rotl<u64>(v0, 32) + v3;
      v2 += v1;
      v1 = rotl<u64>(v1, 17) ^ v2;
      v3 = rotl<u64>(v3, 21) ^ v0;
      v2 = rotl<u64>(v2, 32);
    }
    v0 ^= word;
  }
  setLane(0, v0);
  setLane(1, v1);
  setLane(2, v2);
  setLane(3, v3);
}

export function start(k0Low: u32, k0High: u32, k1Low: u32, k1High: u32): void {
  const k0 = joinHalves(k0Low, k0High);
  const k1 = joinHalves(k1Low, k1High);
  setLane(0, k0 ^ 0x736f6d6570736575);
  setLane(1, k1 ^ 0x646f72616e646f6d);
  setLane(2, k0 ^ 0x6c7967656e657261);
  setLane(3, k1 ^ 0x7465646279746573);
}

export function absorb(length: i32): void {
  compress(length, 2);
}

export function finish(length: i32, total: f64): void {
  const lastByte = length | 7;
  padWithZeros(length);
  store<u8>(lastByte, total as i64 as u8, WINDOW);
  absorb(lastByte + 1);
  // The four closing rounds are those of a word of zeros.
  setLane(2, lane(2) ^ 0xff);
  padWithZeros(0);
  compress(8, 4);
  store<u64>(RESULT, lane(0) ^ lane(1) ^ lane(2) ^ lane(3));
}

export function hash(length: i32, k0Low: u32, k0High: u32, k1Low: u32, k1High: u32): void {
  start(k0Low, k0High, k1Low, k1High);
  finish(length, length);
}
