import { RESULT, STATE } from '../src/kernel/layout';
import { padWithZeros, read32 } from './shared/memory';

function scramble(word: u32): u32 {
  return rotl<u32>(word * 0xcc9e2d51, 15) * 0x1b873593;
}

export function start(seed: u32): void {
  store<u32>(STATE, seed);
}

export function absorb(length: i32): void {
  let h = load<u32>(STATE);
  for (let at = 0; at < length; at += 4) h = rotl<u32>(h ^ scramble(read32(at)), 13) * 5 + 0xe6546b64;
  store<u32>(STATE, h);
}

export function finish(length: i32, total: f64): void {
  const tail = length & ~3;
  padWithZeros(length);
  absorb(tail);
  let h = load<u32>(STATE) ^ scramble(read32(tail)) ^ (total as i64 as u32);
  h = (h ^ (h >> 16)) * 0x85ebca6b;
  h = (h ^ (h >> 13)) * 0xc2b2ae35;
  store<u32>(RESULT, h ^ (h >> 16));
}

export function hash(length: i32, seed: u32): void {
  start(seed);
  finish(length, length);
}
