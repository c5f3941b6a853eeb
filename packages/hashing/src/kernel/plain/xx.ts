// What XXH64 and XXH3 have in common.
import { U64, type ReadonlyU64 } from '../../core/u64';

export const PRIME1: ReadonlyU64 = /* @__PURE__ */ new U64(0x9e3779b1, 0x85ebca87);
export const PRIME2: ReadonlyU64 = /* @__PURE__ */ new U64(0xc2b2ae3d, 0x27d4eb4f);
export const PRIME3: ReadonlyU64 = /* @__PURE__ */ new U64(0x165667b1, 0x9e3779f9);
export const PRIME4: ReadonlyU64 = /* @__PURE__ */ new U64(0x85ebca77, 0xc2b2ae63);
export const PRIME5: ReadonlyU64 = /* @__PURE__ */ new U64(0x27d4eb2f, 0x165667c5);

export function avalanche64(h: U64): U64 {
  return h.xorShift(33).multiply(PRIME2).xorShift(29).multiply(PRIME3).xorShift(32);
}
