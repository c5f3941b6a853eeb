import { HashCode } from '../../core/hash-code';
import { U64, type ReadonlyU64 } from '../../core/u64';
import type { Run, Seed } from '../kernel';
import { padWithZeros, read64, read8, windowBytes } from './window';

const C1: ReadonlyU64 = /* @__PURE__ */ new U64(0x87c37b91, 0x114253d5);
const C2: ReadonlyU64 = /* @__PURE__ */ new U64(0x4cf5ad43, 0x2745937f);
const FINAL1: ReadonlyU64 = /* @__PURE__ */ new U64(0xff51afd7, 0xed558ccd);
const FINAL2: ReadonlyU64 = /* @__PURE__ */ new U64(0xc4ceb9fe, 0x1a85ec53);
const FIVE: ReadonlyU64 = /* @__PURE__ */ new U64(0, 5);
const OFFSET1: ReadonlyU64 = /* @__PURE__ */ new U64(0, 0x52dce729);
const OFFSET2: ReadonlyU64 = /* @__PURE__ */ new U64(0, 0x38495ab5);

function scramble1(at: number): U64 {
  return read64(at).multiply(C1).rotateLeft(31).multiply(C2);
}

function scramble2(at: number): U64 {
  return read64(at).multiply(C2).rotateLeft(33).multiply(C1);
}

function avalanche(h: U64): void {
  h.xorShift(33).multiply(FINAL1).xorShift(33).multiply(FINAL2).xorShift(33);
}

/** Cassandra sign-extends each tail byte, so a byte from 0x80 up inverts all the bytes above it in its word. */
function extendSigns(word: number): void {
  let flip = 0;
  for (let at = word; at < word + 8; at++) {
    const byte = read8(at);
    windowBytes[at] = byte ^ flip;
    if (byte >= 0x80) flip ^= 0xff;
  }
}

export class Murmur128Run implements Run {
  private readonly h1: U64;
  private readonly h2: U64;
  private readonly signedTail: boolean;

  constructor(seed: Seed) {
    this.h1 = new U64(seed[1], seed[0]);
    this.h2 = this.h1.copy();
    this.signedTail = seed[2] !== 0;
  }

  absorb(length: number): void {
    const { h1, h2 } = this;
    for (let at = 0; at < length; at += 16) {
      h1.xor(scramble1(at)).rotateLeft(27).add(h2).multiply(FIVE).add(OFFSET1);
      h2.xor(scramble2(at + 8))
        .rotateLeft(31)
        .add(h1)
        .multiply(FIVE)
        .add(OFFSET2);
    }
  }

  finish(length: number, total: number): HashCode {
    const { h1, h2 } = this;
    const tail = length & ~15;
    this.absorb(tail);
    if (tail < length) {
      padWithZeros(length);
      if (this.signedTail) {
        extendSigns(tail);
        extendSigns(tail + 8);
      }
      h1.xor(scramble1(tail));
      h2.xor(scramble2(tail + 8));
    }
    // Guava counts the length in an int, which wraps from 2 GiB and is then sign-extended.
    const count = new U64(total >> 31, total);
    h1.xor(count).add(h2.xor(count));
    avalanche(h2.add(h1));
    avalanche(h1);
    h2.add(h1.add(h2));
    return HashCode.ofWords(16, h1.low, h1.high, h2.low, h2.high);
  }
}
