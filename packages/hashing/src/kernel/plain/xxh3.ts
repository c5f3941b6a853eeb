// What the two widths of XXH3 have in common.
import type { HashCode } from '../../core/hash-code';
import { multiplyHigh, product, U64, type ReadonlyU64 } from '../../core/u64';
import type { Run, Seed } from '../kernel';
import { read64, read8 } from './window';
import { PRIME1, PRIME2, PRIME3, PRIME4, PRIME5 } from './xx';
import { deriveSecret, getDefaultSecret, key64 } from './xxh3-secret';

const PRIME32_1: ReadonlyU64 = /* @__PURE__ */ new U64(0, 0x9e3779b1);
export const PRIME32_2: ReadonlyU64 = /* @__PURE__ */ new U64(0, 0x85ebca77);
const PRIME32_3: ReadonlyU64 = /* @__PURE__ */ new U64(0, 0xc2b2ae3d);
const MIX1: ReadonlyU64 = /* @__PURE__ */ new U64(0x16566791, 0x9e3779f9);
export const MIX2: ReadonlyU64 = /* @__PURE__ */ new U64(0x9fb21c65, 0x1e98df25);

export function secret64(at: number): U64 {
  return key64(getDefaultSecret(), at);
}

export function secretPair(at: number): U64 {
  return secret64(at).xor(secret64(at + 8));
}

export function swapBytes(word: number): number {
  return (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24);
}

export function wideProduct(a: number, b: number): U64 {
  return new U64(multiplyHigh(a, b), Math.imul(a, b));
}

/** The high half of the 128-bit product. */
export function highProduct(a: ReadonlyU64, b: ReadonlyU64): U64 {
  const middle = wideProduct(a.high, b.low).add(new U64(0, multiplyHigh(a.low, b.low)));
  const carry = wideProduct(a.low, b.high).add(new U64(0, middle.low)).high;
  return wideProduct(a.high, b.high).add(new U64(0, middle.high)).add(new U64(0, carry));
}

/** The two halves of the 128-bit product, XORed. */
export function foldedProduct(a: ReadonlyU64, b: ReadonlyU64): U64 {
  return highProduct(a, b).xor(product(a, b));
}

/** An input of one to three bytes, and its length, in one word. */
export function packUpTo3(length: number): number {
  return (read8(length >> 1) << 24) | (read8(0) << 16) | (length << 8) | read8(length - 1);
}

export function avalanche(h: U64): U64 {
  return h.xorShift(37).multiply(MIX1).xorShift(32);
}

export function mix16(at: number, keyAt: number, seed: ReadonlyU64): U64 {
  const first = read64(at).xor(secret64(keyAt).add(seed));
  return foldedProduct(first, read64(at + 8).xor(secret64(keyAt + 8).subtract(seed)));
}

/** The state for an input of more than 240 bytes. */
export class LongState {
  private readonly secret: DataView;
  private readonly lanes = [PRIME32_3, PRIME1, PRIME2, PRIME3, PRIME4, PRIME32_2, PRIME5, PRIME32_1].map(
    (prime) => prime.copy(),
  );

  constructor(seed: ReadonlyU64) {
    this.secret = deriveSecret(seed);
  }

  absorb(length: number): void {
    for (let at = 0; at < length; at += 1024) {
      this.accumulate(at, at + 1024, 0);
      this.lanes.forEach((lane, index) => {
        lane
          .xorShift(47)
          .xor(key64(this.secret, 128 + index * 8))
          .multiply(PRIME32_1);
      });
    }
  }

  absorbLast(length: number): void {
    const lastBlock = (length - 1) & ~1023;
    this.absorb(lastBlock);
    this.accumulate(lastBlock, (length - 1) & ~63, 0);
    this.accumulate(length - 64, length, 121);
  }

  /** Folds the lanes into `h`, keyed by the secret from `keyAt`. */
  merge(keyAt: number, h: U64): U64 {
    const keyed = (index: number): U64 => key64(this.secret, keyAt + index * 8).xor(this.lanes[index] as U64);
    for (let index = 0; index < 8; index += 2) h.add(foldedProduct(keyed(index), keyed(index + 1)));
    return avalanche(h);
  }

  /** Each lane takes a product from its own word of each 64-byte stripe, and its neighbour's word as it is. */
  private accumulate(start: number, end: number, keyStart: number): void {
    for (let offset = 0; offset < 64; offset += 8) {
      const lane = this.lanes[offset >> 3] as U64;
      for (let at = start, keyAt = keyStart + offset; at < end; at += 64, keyAt += 8) {
        const keyed = read64(at + offset).xor(key64(this.secret, keyAt));
        lane.add(wideProduct(keyed.low, keyed.high)).add(read64(at + (offset ^ 8)));
      }
    }
  }
}

export abstract class Xxh3BaseRun implements Run {
  private readonly seed: ReadonlyU64;
  private state: LongState | undefined = undefined;

  constructor(seed: Seed) {
    this.seed = new U64(seed[1], seed[0]);
  }

  absorb(length: number): void {
    (this.state ??= new LongState(this.seed)).absorb(length);
  }

  finish(length: number, total: number): HashCode {
    if (length <= 240) return this.finishShort(length, this.seed);
    const state = this.state ?? new LongState(this.seed);
    state.absorbLast(length);
    return this.finishLong(state, total);
  }

  protected abstract finishShort(length: number, seed: ReadonlyU64): HashCode;
  protected abstract finishLong(state: LongState, total: number): HashCode;
}
