import { checkFunction, checkIterable, invalidType, type Bytes } from '@psidium/internal';
import { encoderFor, type Charset } from './charset';
import type { Funnel, PrimitiveSink } from './hasher';
import type { Long } from './long';

// Bloom filters are compatible only if they have the very same funnel, so each factory here returns the same
// function for the same arguments.

const stringFunnels = /* @__PURE__ */ new Map<Charset, Funnel<string>>();
const sequentialFunnels = /* @__PURE__ */ new WeakMap<Funnel<never>, Funnel<never>>();

export function utf8Funnel(text: string, into: PrimitiveSink): void {
  into.putString(text);
}

function putUnencodedChars(text: string, into: PrimitiveSink): void {
  into.putUnencodedChars(text);
}

function putInt(value: number, into: PrimitiveSink): void {
  into.putInt(value);
}

function putLong(value: Long, into: PrimitiveSink): void {
  into.putLong(value);
}

function putBytes(bytes: Bytes, into: PrimitiveSink): void {
  into.putBytes(bytes);
}

/**
 * Writes text encoded, by default as UTF-8.
 *
 * @example
 * const seen = BloomFilter.create(stringFunnel(), 1_000_000);
 */
export function stringFunnel(charset: Charset = 'utf-8'): Funnel<string> {
  if (charset === 'utf-8') return utf8Funnel;
  let funnel = stringFunnels.get(charset);
  if (!funnel) {
    encoderFor(charset); // Refuses an unknown charset now, rather than at the first use.
    funnel = (text, into): void => void into.putString(text, charset);
    stringFunnels.set(charset, funnel);
  }
  return funnel;
}

/**
 * Writes each UTF-16 code unit of a string as two bytes.
 *
 * @example
 * murmur3_128().hashObject('kiwi', unencodedCharsFunnel());
 */
export function unencodedCharsFunnel(): Funnel<string> {
  return putUnencodedChars;
}

/**
 * Writes a Java `int`.
 *
 * @example
 * BloomFilter.create(integerFunnel(), 1000).put(42);
 */
export function integerFunnel(): Funnel<number> {
  return putInt;
}

/**
 * Writes a Java `long`.
 *
 * @example
 * BloomFilter.create(longFunnel(), 1000).put(9007199254740993n);
 */
export function longFunnel(): Funnel<Long> {
  return putLong;
}

/**
 * Writes bytes as they are.
 *
 * @example
 * BloomFilter.create(byteArrayFunnel(), 1000).put(Uint8Array.of(1, 2, 3));
 */
export function byteArrayFunnel(): Funnel<Bytes> {
  return putBytes;
}

/**
 * Writes each item of an iterable in turn, with nothing between them.
 *
 * @example
 * sha256().hashObject([1, 2, 3], sequentialFunnel(integerFunnel()));
 */
export function sequentialFunnel<T>(itemFunnel: Funnel<T>): Funnel<Iterable<T>> {
  checkFunction(itemFunnel, 'itemFunnel');
  let funnel = sequentialFunnels.get(itemFunnel) as Funnel<Iterable<T>> | undefined;
  if (!funnel) {
    funnel = (items, into): void => {
      checkIterable(items, 'items');
      for (const item of items) runFunnel(itemFunnel, item, into);
    };
    sequentialFunnels.set(itemFunnel, funnel);
  }
  return funnel;
}

/** Calls a funnel, and refuses an `async` one, whose writes would come too late to count. */
export function runFunnel<T>(funnel: Funnel<T>, value: T, into: PrimitiveSink): void {
  if ((funnel as (value: T, into: PrimitiveSink) => unknown)(value, into) instanceof Promise) {
    throw invalidType('funnel must be synchronous, and returned a promise');
  }
}
