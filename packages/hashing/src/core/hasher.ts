import type { Bytes } from '@psidium/internal';
import type { Charset } from './charset';
import type { HashCode } from './hash-code';
import type { Long } from './long';

/**
 * Takes values as Java would write them, numbers little-endian.
 *
 * Nothing marks where one value ends: `'ab'` then `'c'` is the same as `'a'` then `'bc'`. Put a length before
 * a value whose size varies. An integer may be signed or unsigned, and is refused if it does not fit.
 */
export interface PrimitiveSink {
  /** One byte: -128 to 255. */
  putByte(value: number): this;
  /** The `length` bytes from `offset`; by default, all. They are read before the call returns. */
  putBytes(bytes: Bytes, offset?: number, length?: number): this;
  /** Two bytes: -32768 to 65535. */
  putShort(value: number): this;
  /** Four bytes: -2^31 to 2^32 - 1. */
  putInt(value: number): this;
  /** Eight bytes. */
  putLong(value: Long): this;
  /** Four bytes: the value rounded to single precision. */
  putFloat(value: number): this;
  /** Eight bytes. `0` and `-0` differ; every `NaN` is Java's `Double.NaN`. */
  putDouble(value: number): this;
  /** One byte: 1 or 0. */
  putBoolean(value: boolean): this;
  /** Two bytes: one UTF-16 code unit, as a string or a number. */
  putChar(value: string | number): this;
  /** Two bytes for each UTF-16 code unit, whether or not the text is well formed. */
  putUnencodedChars(text: string): this;
  /** The text encoded, by default as UTF-8. */
  putString(text: string, charset?: Charset): this;
}

/**
 * Says which bytes stand for a value. It must be synchronous, and may itself hash.
 *
 * @example
 * const userFunnel: Funnel<User> = (user, into) => into.putLong(user.id).putString(user.name);
 */
export type Funnel<T> = (value: T, into: PrimitiveSink) => void;

/**
 * Hashes input that arrives in pieces. Any number may be in use at once.
 *
 * @example
 * murmur3_128().newHasher().putInt(7).putString('kiwi').hash();
 */
export interface Hasher extends PrimitiveSink {
  /**
   * Puts what `funnel` writes for `value`. If the funnel throws, what it wrote is taken back; past 2 KiB that
   * may be too late, and the hasher then refuses further use rather than hash half a value.
   */
  putObject<T>(value: T, funnel: Funnel<T>): this;
  /** The hash of all that was put. Any use of the hasher after this is an error. */
  hash(): HashCode;
}
