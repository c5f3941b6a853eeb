import type { HashCode } from '../../core/hash-code';
import { multiplyHigh, product, U64, unsigned, type ReadonlyU64 } from '../../core/u64';
import type { Run, Seed } from '../kernel';
import { read32, read64, read8 } from './window';
import { avalanche64, PRIME1, PRIME2, PRIME3, PRIME4, PRIME5 } from './xx';
import { deriveSecret, getDefaultSecret, key64 } from './xxh3-secret';

const PRIME32_1: ReadonlyU64 = /* @__PURE__ */ new U64(0, 0x9e3779b1);
const PRIME32_2: ReadonlyU64 = /* @__PURE__ */ new U64(0, 0x85ebca77);
const PRIME32_3: ReadonlyU64 = /* @__PURE__ */ new U64(0, 0xc2b2ae3d);
const MIX1: ReadonlyU64 = /* @__PURE__ */ new U64(0x16566791, 0x9e3779f9);
const MIX2: ReadonlyU64 = /* @__PURE__ */ new U64(0x9fb21c65, 0x1e98df25);

function secret64(at: number): U64 {
  return key64(getDefaultSecret(), at);
}

function secretPair(at: number): U64 {
  return secret64(at).xor(secret64(at + 8));
}

function swapBytes(word: number): number {
  return (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24);
}

function wideProduct(a: number, b: number): U64 {
  return new U64(multiplyHigh(a, b), Math.imul(a, b));
}

/** The two halves of the 128-bit product, XORed. */
function foldedProduct(a: ReadonlyU64, b: ReadonlyU64): U64 {
  const middle = wideProduct(a.high, b.low).add(new U64(0, multiplyHigh(a.low, b.low)));
  const carry = wideProduct(a.low, b.high).add(new U64(0, middle.low)).high;
  return wideProduct(a.high, b.high).add(new U64(0, middle.high)).add(new U64(0, carry)).xor(product(a, b));
}

function avalanche(h: U64): U64 {
  return h.xorShift(37).multiply(MIX1).xorShift(32);
}

function hashUpTo3(length: number, seed: ReadonlyU64): U64 {
  if (length === 0) return avalanche64(secretPair(56).xor(seed));
  const packed = (read8(length >> 1) << 24) | (read8(0) << 16) | (length << 8) | read8(length - 1);
  const key = secret64(0);
  return avalanche64(new U64(0, key.low ^ key.high).add(seed).xor(new U64(0, packed)));
}

function hashUpTo8(length: number, seed: ReadonlyU64): U64 {
  const key = secretPair(8).subtract(new U64(seed.high ^ swapBytes(seed.low), seed.low));
  const word = new U64(read32(0), read32(length - 4)).xor(key);
  const h = word.copy().rotateLeft(49).xor(word).xor(word.rotateLeft(24)).multiply(MIX2);
  h.low ^= (h.high >>> 3) + length;
  return h.multiply(MIX2).xorShift(28);
}

function hashUpTo16(length: number, seed: ReadonlyU64): U64 {
  const head = read64(0).xor(secretPair(24).add(seed));
  const tail = read64(length - 8).xor(secretPair(40).subtract(seed));
  const swapped = new U64(swapBytes(head.low), swapBytes(head.high));
  return avalanche(swapped.add(tail).add(foldedProduct(head, tail)).add(unsigned(length)));
}

function mix16(at: number, keyAt: number, seed: ReadonlyU64): U64 {
  const first = read64(at).xor(secret64(keyAt).add(seed));
  return foldedProduct(first, read64(at + 8).xor(secret64(keyAt + 8).subtract(seed)));
}

function hashUpTo128(length: number, seed: ReadonlyU64): U64 {
  const h = unsigned(length).multiply(PRIME1);
  for (let at = 0; at * 2 < length; at += 16) {
    h.add(mix16(at, at * 2, seed)).add(mix16(length - 16 - at, at * 2 + 16, seed));
  }
  return avalanche(h);
}

function hashUpTo240(length: number, seed: ReadonlyU64): U64 {
  const h = unsigned(length).multiply(PRIME1);
  for (let at = 0; at < 128; at += 16) h.add(mix16(at, at, seed));
  avalanche(h);
  for (let at = 128; at + 16 <= length; at += 16) h.add(mix16(at, at - 125, seed));
  return avalanche(h.add(mix16(length - 16, 119, seed)));
}

function hashShort(length: number, seed: ReadonlyU64): U64 {
  if (length > 16) return length > 128 ? hashUpTo240(length, seed) : hashUpTo128(length, seed);
  if (length > 8) return hashUpTo16(length, seed);
  return length > 3 ? hashUpTo8(length, seed) : hashUpTo3(length, seed);
}

/** The state for an input of more than 240 bytes. */
class LongState {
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

  finish(length: number, total: number): U64 {
    const lastBlock = (length - 1) & ~1023;
    this.absorb(lastBlock);
    this.accumulate(lastBlock, (length - 1) & ~63, 0);
    this.accumulate(length - 64, length, 121);
    const keyed = (index: number): U64 => key64(this.secret, 11 + index * 8).xor(this.lanes[index] as U64);
    const h = unsigned(total).multiply(PRIME1);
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

export class Xxh3Run implements Run {
  private readonly seed: ReadonlyU64;
  private state: LongState | undefined = undefined;

  constructor(seed: Seed) {
    this.seed = new U64(seed[1], seed[0]);
  }

  absorb(length: number): void {
    (this.state ??= new LongState(this.seed)).absorb(length);
  }

  finish(length: number, total: number): HashCode {
    if (length <= 240) return hashShort(length, this.seed).toHashCode();
    return (this.state ?? new LongState(this.seed)).finish(length, total).toHashCode();
  }
}
