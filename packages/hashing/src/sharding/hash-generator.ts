import {
  BY_FACTORY,
  checkByFactory,
  checkInteger,
  checkString,
  describe,
  HASHED_AS,
  hasTag,
  invalidValue,
  limitExceeded,
} from '@psidium/internal';
import { checkLong } from '../core/long';
import { digestNamed, standardNameOf, type DigestName, type JavaDigestName } from '../digests/by-java-name';
import { DigestHashFunction } from '../digests/digest-hash-function';

const MAX_SALTS = 0x100000;

function toBigInt(value: bigint | number, name: string): bigint {
  // A bigint may be wider than a long here.
  if (typeof value !== 'bigint') checkLong(value, name);
  return BigInt(value);
}

/**
 * The space of a hash ring: positions from 0 to `modulus - 1`, and the way that text is given one.
 *
 * @example
 * const ring = HashGenerator.getHashFactory(4, 16);
 * ring.toString(ring.hash('abc')); // 'a9993e36'
 * ring.saltedHashes('node-a', 100); // 100 positions for one server
 */
export class HashGenerator<Name extends JavaDigestName = DigestName> {
  /** The algorithm that is used unless another is named. */
  static get DEFAULT_ALGO(): 'SHA-1' {
    return 'SHA-1';
  }

  /** The digest's standard name, however it was spelled. */
  readonly algorithm: Name;
  /** The length of a position in bytes. */
  readonly byteLength: number;
  /** The length of a position in bits. */
  readonly bitLength: number;
  /** The base that {@link toString} prints in. */
  readonly radix: number;
  /** The length of the longest position when printed. */
  readonly maximumDigits: number;
  /** The number of positions. */
  readonly modulus: bigint;
  /** The last position. */
  readonly maximumValue: bigint;

  private constructor(token: object, byteLength: number, radix: number, algorithm: Name) {
    checkByFactory(token, 'HashGenerator.getHashFactory');
    this.algorithm = algorithm;
    this.byteLength = byteLength;
    this.bitLength = byteLength * 8;
    this.radix = radix;
    this.modulus = 1n << BigInt(this.bitLength);
    this.maximumValue = this.modulus - 1n;
    this.maximumDigits = this.maximumValue.toString(radix).length;
    Object.freeze(this);
  }

  /**
   * @param byteLength from 1 to the length of the digest
   * @param radix one whose digits fill the bytes exactly: 2, 4 or 16 always, 8 for a multiple of 3 bytes, and 32
   * for a multiple of 5
   */
  static getHashFactory(byteLength: number, radix: number, algorithm?: DigestName): HashGenerator;
  /** @param algorithm a {@link JavaDigestName} in any letter case, or one of Java's aliases, such as `SHA` or `SHA256` */
  static getHashFactory(byteLength: number, radix: number, algorithm?: string): HashGenerator<JavaDigestName>;
  static getHashFactory(
    byteLength: number,
    radix: number,
    algorithm: string = HashGenerator.DEFAULT_ALGO,
  ): HashGenerator<JavaDigestName> {
    const name = standardNameOf(algorithm);
    checkInteger(byteLength, `byteLength for ${name}`, 1, digestNamed(name).byteLength);
    checkInteger(radix, 'radix', 2, 36);
    const digitBits = 31 - Math.clz32(radix);
    if (radix !== 1 << digitBits) {
      throw invalidValue(`digits in radix ${radix} never fill bytes exactly; use 2, 4, 8, 16 or 32`);
    }
    if ((byteLength * 8) % digitBits !== 0) {
      throw invalidValue(`radix ${radix} needs a multiple of ${digitBits} bytes, got ${byteLength}`);
    }
    return new HashGenerator(BY_FACTORY, byteLength, radix, name);
  }

  /** `dividend / divisor`, refused if there is a remainder. Numbers give a number, and a bigint gives a bigint. */
  static divideEvenly(dividend: number, divisor: number): number;
  static divideEvenly(dividend: bigint | number, divisor: bigint): bigint;
  static divideEvenly(dividend: bigint, divisor: bigint | number): bigint;
  static divideEvenly(dividend: bigint | number, divisor: bigint | number): bigint | number {
    const top = toBigInt(dividend, 'dividend');
    const bottom = toBigInt(divisor, 'divisor');
    if (bottom === 0n) throw invalidValue('divisor must not be 0');
    if (top % bottom !== 0n) {
      throw invalidValue(
        `${describe(dividend)} / ${describe(divisor)} leaves a remainder of ${describe(top % bottom)}`,
      );
    }
    return typeof dividend === 'number' && typeof divisor === 'number' ? Number(top / bottom) : top / bottom;
  }

  /** The first `byteLength` bytes of the digest of the text's UTF-8, unsigned and big-endian. */
  hash(text: string): bigint {
    const hex = new DigestHashFunction(this.algorithm, digestNamed(this.algorithm))
      .hashString(text)
      .toString();
    return BigInt(`0x${hex.slice(0, this.byteLength * 2)}`);
  }

  /** The hashes of the text with 0 to `count - 1` appended in decimal. `count` is limited to 2^20. */
  saltedHashes(text: string, count: number): bigint[] {
    checkString(text, 'text');
    checkInteger(count, 'count', 0, Number.MAX_SAFE_INTEGER);
    if (count > MAX_SALTS) throw limitExceeded(`count is limited to ${MAX_SALTS}, got ${count}`);
    return Array.from({ length: count }, (_, salt) => this.hash(`${text}${salt}`));
  }

  /** The sum modulo `modulus`. It is never negative, so adding a negative number steps back round the ring. */
  add(a: bigint | number, b: bigint | number): bigint {
    return BigInt.asUintN(this.bitLength, toBigInt(a, 'a') + toBigInt(b, 'b'));
  }

  /** A position in the radix, in lower case and unpadded. With no argument, a description of the generator. */
  toString(...args: [] | [value: bigint | number]): string {
    if (args.length === 0) return `HashGenerator(${this.byteLength}, ${this.radix}, ${this.algorithm})`;
    const position = toBigInt(args[0], 'value');
    if (position < 0n || position > this.maximumValue) {
      throw invalidValue(`value must be from 0 to 2^${this.bitLength} - 1, got ${describe(args[0])}`);
    }
    return position.toString(this.radix);
  }

  /** Whether `other` was made with the same arguments. */
  equals(other: unknown): boolean {
    return hasTag(other, 'HashGenerator') && (other as HashGenerator).toString() === this.toString();
  }

  hashCode(): number {
    return this.byteLength * 64 + this.radix;
  }

  /** @internal */
  [HASHED_AS](): readonly unknown[] {
    return this.toJSON();
  }

  /** The arguments of {@link HashGenerator.getHashFactory}, to spread into it. */
  toJSON(): [byteLength: number, radix: number, algorithm: Name] {
    return [this.byteLength, this.radix, this.algorithm];
  }

  get [Symbol.toStringTag](): string {
    return 'HashGenerator';
  }
}
