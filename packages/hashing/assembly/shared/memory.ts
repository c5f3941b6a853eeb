import { STATE, WINDOW, WINDOW_SIZE } from '../../src/kernel/layout';

/** Free for a kernel's own use. The gap leaves room to pad the input's last block with zeros. */
export const SCRATCH = WINDOW + WINDOW_SIZE + 64;

export function read64(at: i32): u64 {
  return load<u64>(at, WINDOW);
}

export function read32(at: i32): u32 {
  return load<u32>(at, WINDOW);
}

export function read8(at: i32): u32 {
  return load<u8>(at, WINDOW);
}

/** Puts 16 zeros after the input, so that a partial last block can be read as whole words. */
export function padWithZeros(length: i32): void {
  store<u64>(length, 0, WINDOW);
  store<u64>(length, 0, WINDOW + 8);
}

/** The state, seen as 64-bit lanes. */
export function lane(index: i32): u64 {
  return load<u64>(index * 8, STATE);
}

export function setLane(index: i32, value: u64): void {
  store<u64>(index * 8, value, STATE);
}

export function joinHalves(low: u32, high: u32): u64 {
  return ((high as u64) << 32) | low;
}
