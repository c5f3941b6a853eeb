import type { HashCode } from '../../core/hash-code';
import { product, sum, U64, unsigned, type ReadonlyU64 } from '../../core/u64';
import type { Run } from '../kernel';
import { mixHalfBlock, mixPair, newPair } from './city';
import { read32, read64, read8 } from './window';

const K0: ReadonlyU64 = /* @__PURE__ */ new U64(0xc3a5c85c, 0x97cb3127);
const K1: ReadonlyU64 = /* @__PURE__ */ new U64(0xb492b66f, 0xbe98f273);
const K2: ReadonlyU64 = /* @__PURE__ */ new U64(0x9ae16a3b, 0x2f90404f);
const SEED = 81;

function hashUpTo16(length: number): U64 {
  const multiplier = unsigned(length * 2).add(K2);
  if (length >= 8) {
    const head = read64(0).add(K2);
    const tail = read64(length - 8);
    const first = tail.copy().rotateRight(37).multiply(multiplier).add(head);
    return mixPair(first, head.rotateRight(25).add(tail).multiply(multiplier), multiplier);
  }
  if (length >= 4) {
    return mixPair(unsigned((read32(0) >>> 0) * 8 + length), new U64(0, read32(length - 4)), multiplier);
  }
  if (length === 0) return K2.copy();
  const head = unsigned(read8(0) + (read8(length >> 1) << 8)).multiply(K2);
  const tail = unsigned((read8(length - 1) << 2) + length).multiply(K0);
  return head.xor(tail).xorShift(47).multiply(K2);
}

function hashUpTo64(length: number): U64 {
  const multiplier = unsigned(length * 2).add(K2);
  const a = read64(0).multiply(length <= 32 ? K1 : K2);
  const b = read64(8);
  const c = read64(length - 8).multiply(multiplier);
  const ends = sum(a, b).rotateRight(43).add(c.copy().rotateRight(30));
  ends.add(read64(length - 16).multiply(K2));
  const outer = mixPair(ends, b.add(K2).rotateRight(18).add(a).add(c), multiplier);
  if (length <= 32) return outer;
  const d = read64(16).multiply(multiplier);
  const e = read64(24);
  const f = ends.add(read64(length - 32)).multiply(multiplier);
  const middle = sum(d, e).rotateRight(43).add(f.copy().rotateRight(30));
  middle.add(outer.add(read64(length - 24)).multiply(multiplier));
  return mixPair(middle, e.add(a).rotateRight(18).add(d).add(f), multiplier);
}

/** The state for an input of more than 64 bytes, whose start is in the window. */
class LongState {
  private x = unsigned(SEED).multiply(K2).add(read64(0));
  private readonly y = unsigned(SEED).multiply(K1).add(unsigned(113));
  private z = product(this.y, K2).add(unsigned(113)).xorShift(47).multiply(K2);
  private readonly v = newPair();
  private readonly w = newPair();

  /** Mixes in one 64-byte block, and leaves x and z swapped. */
  mixBlock(at: number, multiplier: ReadonlyU64, weight?: ReadonlyU64): void {
    const { x, y, z, v, w } = this;
    x.add(y)
      .add(v[0])
      .add(read64(at + 8));
    x.rotateRight(37)
      .multiply(multiplier)
      .xor(weight ? product(w[1], weight) : w[1]);
    y.add(v[1])
      .add(read64(at + 48))
      .rotateRight(42)
      .multiply(multiplier);
    y.add(weight ? product(v[0], weight) : v[0]).add(read64(at + 40));
    z.add(w[0]).rotateRight(33).multiply(multiplier);
    v[0].set(v[1]).multiply(multiplier);
    v[1].set(x).add(w[0]);
    mixHalfBlock(v, at, 21, 44);
    w[0].set(z).add(w[1]);
    w[1].set(y).add(read64(at + 16));
    mixHalfBlock(w, at + 32, 21, 44);
    this.x = z;
    this.z = x;
  }

  mixLastBlock(length: number): U64 {
    const { y, v, w } = this;
    const multiplier = unsigned((this.z.low & 0xff) * 2).add(K1);
    w[0].add(unsigned((length - 1) & 63));
    w[0].add(v[0].add(w[0]));
    this.mixBlock(length - 64, multiplier, unsigned(9));
    const first = mixPair(v[0], w[0], multiplier).add(y.xorShift(47).multiply(K0)).add(this.z);
    return mixPair(first, mixPair(v[1], w[1], multiplier).add(this.x), multiplier);
  }
}

export class FarmHashRun implements Run {
  private state: LongState | undefined = undefined;

  absorb(length: number): void {
    const state = (this.state ??= new LongState());
    for (let at = 0; at < length; at += 64) state.mixBlock(at, K1);
  }

  finish(length: number): HashCode {
    if (length <= 64) return (length <= 16 ? hashUpTo16(length) : hashUpTo64(length)).toHashCode();
    const state = (this.state ??= new LongState());
    this.absorb((length - 1) & ~63);
    return state.mixLastBlock(length).toHashCode();
  }
}
