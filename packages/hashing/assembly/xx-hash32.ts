import { RESULT, STATE, WINDOW } from '../src/kernel/layout';
import { read32, read8 } from './shared/memory';

const PRIME1: u32 = 0x9e3779b1;
const PRIME2: u32 = 0x85ebca77;
const PRIME3: u32 = 0xc2b2ae3d;
const PRIME4: u32 = 0x27d4eb2f;
const PRIME5: u32 = 0x165667b1;

function lane32(index: i32): u32 {
  return load<u32>(index * 4, STATE);
}

function setLanes(a: u32, b: u32, c: u32, d: u32): void {
  store<u32>(STATE, a);
  store<u32>(STATE + 4, b);
  store<u32>(STATE + 8, c);
  store<u32>(STATE + 12, d);
}

export function start(seed: u32): void {
  setLanes(seed + PRIME1 + PRIME2, seed + PRIME2, seed, seed - PRIME1);
}

export function absorb(length: i32): void {
  let a = lane32(0);
  let b = lane32(1);
  let c = lane32(2);
  let d = lane32(3);
  for (let at = 0; at < length; at += 16) {
    a = rotl<u32>(a + load<u32>(at, WINDOW) * PRIME2, 13) * PRIME1;
    b = rotl<u32>(b + load<u32>(at, WINDOW + 4) * PRIME2, 13) * PRIME1;
    c = rotl<u32>(c + load<u32>(at, WINDOW + 8) * PRIME2, 13) * PRIME1;
    d = rotl<u32>(d + load<u32>(at, WINDOW + 12) * PRIME2, 13) * PRIME1;
  }
  setLanes(a, b, c, d);
}

export function finish(length: i32, total: f64): void {
  let at = length & ~15;
  // Lane 2 holds the bare seed until a block is absorbed.
  let h = lane32(2) + PRIME5;
  if (at > 0) {
    absorb(at);
    h =
      rotl<u32>(lane32(0), 1) + rotl<u32>(lane32(1), 7) + rotl<u32>(lane32(2), 12) + rotl<u32>(lane32(3), 18);
  }
  h += total as i64 as u32;
  for (; at + 4 <= length; at += 4) h = rotl<u32>(h + read32(at) * PRIME3, 17) * PRIME4;
  for (; at < length; at++) h = rotl<u32>(h + read8(at) * PRIME5, 11) * PRIME1;
  h = (h ^ (h >> 15)) * PRIME2;
  h = (h ^ (h >> 13)) * PRIME3;
  store<u32>(RESULT, h ^ (h >> 16));
}

export function hash(length: i32, seed: u32): void {
  start(seed);
  finish(length, length);
}
