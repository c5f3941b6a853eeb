import { checkFunction, checkIterable, hasTag, invalidType, type Bytes } from '@psidium/internal';
import { canonicalCharset, type Charset } from './charset';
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

export function putInt(value: number, into: PrimitiveSink): void {
  into.putInt(value);
}

export function putLong(value: Long, into: PrimitiveSink): void {
  into.putLong(value);
}

export function putBytes(bytes: Bytes, into: PrimitiveSink): void {
  into.putBytes(bytes);
}

/**
 * Writes text encoded, by default as UTF-8.
 *
 * @example
 * const seen = BloomFilter.create(stringFunnel(), 1_000_000);
 */
export function stringFunnel(charset: Charset = 'utf-8'): Funnel<string> {
  const name = canonicalCharset(charset);
  if (name === 'utf-8') return utf8Funnel;
  let funnel = stringFunnels.get(name);
  if (!funnel) {
    funnel = (text, into): void => void into.putString(text, name);
    stringFunnels.set(name, funnel);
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
  checkFunnel(itemFunnel, 'itemFunnel');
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

/** Refuses at once what is no function, and a factory above that was passed without being called. */
export function checkFunnel(value: unknown, name: string): void {
  checkFunction(value, name);
  const factories: unknown[] = [
    stringFunnel,
    unencodedCharsFunnel,
    integerFunnel,
    longFunnel,
    byteArrayFunnel,
    sequentialFunnel,
  ];
  if (factories.includes(value)) throw uncalledFactory(name);
}

/**
 * Calls a funnel. Some functions have a funnel's type but write nothing in time, and would give all values
 * one hash.
 */
export function runFunnel<T>(funnel: Funnel<T>, value: T, into: PrimitiveSink): void {
  const result = (funnel as (value: T, into: PrimitiveSink) => unknown)(value, into);
  if (result === undefined || result === into) return;
  if (typeof result === 'function') throw uncalledFactory('funnel');
  if (hasTag(result, 'Promise') || hasTag(result, 'Generator') || hasTag(result, 'AsyncGenerator')) {
    throw invalidType('funnel must be synchronous, and not a generator');
  }
}

function uncalledFactory(name: string): TypeError {
  return invalidType(`${name} is a function that makes funnels; call it, as in longFunnel()`);
}
