import { HashCode } from './hash-code';

/** A {@link U64} that may be read and copied but not changed: a constant, or an operand. */
export interface ReadonlyU64 {
  readonly low: number;
  readonly high: number;
  copy(): U64;
}

/**
 * A 64-bit register. Each operation wraps around, changes the register in place and returns it.
 *
 * Bigints would read better, but outside the few patterns that V8 lowers to machine words they hash 7 to 15
 * times slower than this.
 */
export class U64 implements ReadonlyU64 {
  low: number;
  high: number;

  /** The halves come high first, as they are written in a constant. */
  constructor(high: number, low: number) {
    this.low = low | 0;
    this.high = high | 0;
  }

  copy(): U64 {
    return new U64(this.high, this.low);
  }

  set(other: ReadonlyU64): this {
    this.low = other.low;
    this.high = other.high;
    return this;
  }

  add(other: ReadonlyU64): this {
    const low = (this.low + other.low) | 0;
    const carry = ((this.low & other.low) | ((this.low | other.low) & ~low)) >>> 31;
    this.high = (this.high + other.high + carry) | 0;
    this.low = low;
    return this;
  }

  subtract(other: ReadonlyU64): this {
    const borrow = this.low >>> 0 < other.low >>> 0 ? 1 : 0;
    this.high = (this.high - other.high - borrow) | 0;
    this.low = (this.low - other.low) | 0;
    return this;
  }

  multiply(other: ReadonlyU64): this {
    const { low, high } = this;
    this.high = (multiplyHigh(low, other.low) + Math.imul(low, other.high) + Math.imul(high, other.low)) | 0;
    this.low = Math.imul(low, other.low);
    return this;
  }

  xor(other: ReadonlyU64): this {
    this.low ^= other.low;
    this.high ^= other.high;
    return this;
  }

  /** `count` is from 1 to 63, as in the methods below. */
  rotateLeft(count: number): this {
    const low = count < 32 ? this.low : this.high;
    const high = count < 32 ? this.high : this.low;
    // Two steps to the right, since JavaScript takes a shift by 32 as one by 0.
    this.low = (low << count) | ((high >>> 1) >>> ~count);
    this.high = (high << count) | ((low >>> 1) >>> ~count);
    return this;
  }

  rotateRight(count: number): this {
    return this.rotateLeft(64 - count);
  }

  /** `x ^= x >>> count` */
  xorShift(count: number): this {
    if (count >= 32) {
      this.low ^= this.high >>> count;
    } else {
      this.low ^= (this.low >>> count) | (this.high << -count);
      this.high ^= this.high >>> count;
    }
    return this;
  }

  toHashCode(): HashCode {
    return HashCode.ofWords(8, this.low, this.high);
  }
}

/** A register that holds a safe integer of zero or more. */
export function unsigned(value: number): U64 {
  return new U64(value / 0x100000000, value);
}

export function product(a: ReadonlyU64, b: ReadonlyU64): U64 {
  return a.copy().multiply(b);
}

export function sum(a: ReadonlyU64, b: ReadonlyU64): U64 {
  return a.copy().add(b);
}

/** The high 32 bits of the product of two unsigned 32-bit words. `Math.imul` gives the low 32. */
export function multiplyHigh(a: number, b: number): number {
  const aLow = a & 0xffff;
  const bLow = b & 0xffff;
  const middle = (Math.imul(a >>> 16, bLow) + (Math.imul(aLow, bLow) >>> 16)) | 0;
  const carry = (Math.imul(aLow, b >>> 16) + (middle & 0xffff)) >>> 16;
  return (Math.imul(a >>> 16, b >>> 16) + (middle >>> 16) + carry) | 0;
}
