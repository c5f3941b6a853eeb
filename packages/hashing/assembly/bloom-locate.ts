// Finds a Bloom filter's bits for the input in the window, by Guava's 64-bit strategy.
import { LOCATIONS, RESULT } from '../src/kernel/layout';
import { hash } from './murmur3-128';

export function locate(length: i32, hashCount: i32, longs: u32): void {
  hash(length, 0, 0, 0);
  const step = load<u64>(RESULT + 8);
  let sum = load<u64>(RESULT);
  for (let at = 0; at < hashCount * 8; at += 8, sum += step) {
    const bit = (sum & 0x7fffffffffffffff) % ((longs as u64) << 6);
    store<u32>(at, (bit >> 5) as u32, LOCATIONS);
    store<u32>(at, (bit & 31) as u32, LOCATIONS + 4);
  }
}
