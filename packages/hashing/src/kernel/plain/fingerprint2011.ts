import type { HashCode } from '../../core/hash-code';
import { sum, U64, unsigned, type ReadonlyU64 } from '../../core/u64';
import type { Run, Seed } from '../kernel';
import { mixHalfBlock, mixPair, type Pair } from './city';
import { padWithZeros, read64 } from './window';

const K0: ReadonlyU64 = /* @__PURE__ */ new U64(0xa5b85c5e, 0x198ed849);
const K1: ReadonlyU64 = /* @__PURE__ */ new U64(0x8d58ac26, 0xafe12e47);
const K2: ReadonlyU64 = /* @__PURE__ */ new U64(0xc47b6e9e, 0x3a970ed3);
const K3: ReadonlyU64 = /* @__PURE__ */ new U64(0xc6a4a793, 0x5bd1e995);

function mixHalf(pair: Pair, at: number): Pair {
  mixHalfBlock(pair, at, 51, 23);
  return pair;
}

/** MurmurHash64A. */
function hashUpTo32(length: number): U64 {
  padWithZeros(length);
  const h = unsigned(length).multiply(K3).xor(K0).xor(K1).xor(K2);
  for (let at = 0; at < length; at += 8) {
    const word = read64(at);
    if (at + 8 <= length) word.multiply(K3).xorShift(47).multiply(K3);
    h.xor(word).multiply(K3);
  }
  return h.xorShift(47).multiply(K3).xorShift(47);
}

/** Mixes the two words from `at` between `seed` and `last`. */
function mixSide(at: number, seed: U64, last: ReadonlyU64): Pair {
  const one = read64(at).add(seed);
  const both = read64(at + 8).add(one);
  const turned = sum(seed, last).rotateRight(52).add(seed.rotateRight(37)).add(one.rotateRight(7));
  return [sum(both, last), turned.add(both.rotateRight(31))];
}

function hashUpTo64(length: number): U64 {
  const seed = unsigned(length).add(read64(length - 16));
  const v = mixSide(8, seed.multiply(K0).add(read64(0)), read64(24));
  const w = mixSide(length - 24, read64(16).add(read64(length - 32)), read64(length - 8));
  const crossed = v[0].add(w[1]).multiply(K2).add(w[0].add(v[1]).multiply(K0)).xorShift(47);
  return crossed.multiply(K0).add(v[1]).xorShift(47).multiply(K2);
}

function conclude(h: U64, firstWord: ReadonlyU64, lastWord: ReadonlyU64): HashCode {
  const result = mixPair(firstWord, h.add(lastWord), K3);
  // 0 and 1 are never fingerprints.
  if (result.high === 0 && result.low >>> 1 === 0) result.subtract(unsigned(2));
  return result.toHashCode();
}

/** The state for an input of more than 64 bytes. */
class LongState {
  private readonly firstWord = read64(0);
  private x: U64;
  private readonly y: U64;
  private z: U64;
  private readonly v: Pair;
  private readonly w: Pair;

  /** The window begins with the input's first 8 bytes, and has its last 64 just before `end`. */
  constructor(end: number, total: number) {
    this.y = read64(end - 16).xor(K1);
    this.v = mixHalf([unsigned(total), this.y.copy()], end - 64);
    this.w = mixHalf([unsigned(total).multiply(K1), K0.copy()], end - 32);
    this.z = read64(end - 56).xor(K0);
    this.z.add(this.v[1].copy().xorShift(47).multiply(K1));
    this.x = sum(this.z, this.firstWord).rotateRight(39).multiply(K1);
    this.y.rotateRight(33).multiply(K1);
  }

  absorb(length: number): void {
    for (let at = 0; at < length; at += 64) {
      const { x, y, z, v, w } = this;
      x.add(y)
        .add(v[0])
        .add(read64(at + 16))
        .rotateRight(37)
        .multiply(K1)
        .xor(w[1]);
      y.add(v[1])
        .add(read64(at + 48))
        .rotateRight(42)
        .multiply(K1)
        .xor(v[0]);
      z.xor(w[0]).rotateRight(33);
      v[0].set(v[1]).multiply(K1);
      v[1].set(x).add(w[0]);
      mixHalf(v, at);
      w[0].set(z).add(w[1]);
      w[1].set(y);
      mixHalf(w, at + 32);
      this.x = z;
      this.z = x;
    }
  }

  finish(length: number): HashCode {
    this.absorb((length - 1) & ~63);
    const { x, y, z, v, w } = this;
    const high = mixPair(w[0], v[0], K3).add(y.xorShift(47).multiply(K1)).add(z);
    const low = mixPair(w[1], v[1], K3).add(x);
    return conclude(mixPair(low, high, K3), this.firstWord, read64(length - 8));
  }
}

export class Fingerprint2011Run implements Run {
  /** Absent for an input that is whole in the window, which is the only kind never absorbed. */
  private readonly state: LongState | undefined;

  constructor([end, total]: Seed) {
    this.state = total > 0 ? new LongState(end, total) : undefined;
  }

  absorb(length: number): void {
    this.state?.absorb(length);
  }

  finish(length: number): HashCode {
    if (length > 64) return (this.state ?? new LongState(length, length)).finish(length);
    const h = length > 32 ? hashUpTo64(length) : hashUpTo32(length);
    return conclude(h, length >= 8 ? read64(0) : K0, length > 8 ? read64(length - 8) : K0);
  }
}
