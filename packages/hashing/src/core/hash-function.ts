import type { Bytes } from '@psidium/internal';
import type { Charset } from './charset';
import type { HashCode } from './hash-code';
import type { Funnel, Hasher } from './hasher';
import type { Long } from './long';

/**
 * What computes a hash here: WebAssembly, plain JavaScript, the runtime's own library, or, for a
 * concatenation, more than one of these. Results are the same on each.
 */
export type Backend = 'wasm' | 'js' | 'native' | 'mixed';

/**
 * An immutable hash function. Each `hash…` method equals the matching `put…` on a new hasher.
 * A factory that is given no argument returns the same object each time.
 *
 * @example
 * murmur3_32_fixed().hashString('ripe 🥝').asInt(); // -1633344038
 */
export interface HashFunction {
  /** What computes this function in this runtime. Reading it compiles the WebAssembly, as a first hash would. */
  readonly backend: Backend;
  /** The length of each hash, in bits. */
  bits(): number;
  /** Hashes the `length` bytes from `offset`; by default, all. */
  hashBytes(bytes: Bytes, offset?: number, length?: number): HashCode;
  /** Hashes the text encoded, by default as UTF-8. */
  hashString(text: string, charset?: Charset): HashCode;
  /** Hashes two bytes for each UTF-16 code unit, low byte first. */
  hashUnencodedChars(text: string): HashCode;
  /** Hashes four bytes, little-endian. */
  hashInt(value: number): HashCode;
  /** Hashes eight bytes, little-endian. */
  hashLong(value: Long): HashCode;
  /** Hashes what `funnel` writes for `value`. */
  hashObject<T>(value: T, funnel: Funnel<T>): HashCode;
  /** Begins a hash of input that arrives in pieces. */
  newHasher(): Hasher;
  /** The call that makes this function, without any key. */
  toString(): string;
  /**
   * Whether `other` is the same algorithm with the same seed, key or parts. Every function of this package has this
   * and `hashCode`; they are optional for the sake of other implementations.
   */
  equals?(other: unknown): boolean;
  hashCode?(): number;
}
