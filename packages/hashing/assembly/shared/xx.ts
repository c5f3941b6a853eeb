// What XXH64 and XXH3 have in common.

export const PRIME1: u64 = 0x9e3779b185ebca87;
export const PRIME2: u64 = 0xc2b2ae3d27d4eb4f;
export const PRIME3: u64 = 0x165667b19e3779f9;
export const PRIME4: u64 = 0x85ebca77c2b2ae63;
export const PRIME5: u64 = 0x27d4eb2f165667c5;

export function avalanche64(h: u64): u64 {
  h = (h ^ (h >> 33)) * PRIME2;
  h = (h ^ (h >> 29)) * PRIME3;
  return h ^ (h >> 32);
}
