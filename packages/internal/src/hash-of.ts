import { isDate } from './dates';
import { isValueObject, type ValueObject } from './equality';
import type { Equivalence } from './equivalence';
import { wrongType } from './errors';
import { identityHash, Kind, mix, startHash } from './mix';

/**
 * A value class whose `hashCode()` is the same in every process, and so can be made to collide, has a method with this
 * key. It gives the text, or the list of parts, that our tables hash in its place.
 */
export const HASHED_AS = /* @__PURE__ */ Symbol.for('psidium.hashedAs');

interface HashedAs {
  [HASHED_AS]?(): string | readonly unknown[];
}

/** Java's `String.hashCode`. */
export function hashOfString(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/**
 * A 32-bit hash code that agrees with `areEqual`, within one process. An int32 is its own, so pass the result through
 * `mix` and do not add or XOR two of them.
 */
export function hashOf(value: unknown): number {
  // Apart from the rest, so that V8 inlines it.
  return typeof value === 'number' && (value | 0) === value ? value | 0 : hashOfOther(value);
}

function hashOfOther(value: unknown): number {
  if (typeof value === 'string') return hashOfText(value);
  if (typeof value === 'number') return hashOfFloat(value);
  if (isValueObject(value)) return hashOfValueObject(value);
  return Object(value) === value
    ? identityHash(value as object)
    : mix(startHash(Kind.other), hashOfText(String(value)));
}

/**
 * A key's hash in a table, under an equivalence or else by the default rule. It is scrambled, since a class's own codes
 * may differ only in their high bits, and it is never 0.
 */
export function hashInTable(key: unknown, equivalence: Equivalence<unknown> | undefined): number {
  let hash: unknown;
  if (equivalence && key !== null && key !== undefined) hash = equivalence.hash(key);
  else hash = isValueObject(key) ? hashOfValueObject(key) : hashOf(key);
  if (typeof hash !== 'number') throw wrongType("the equivalence's hash", 'a number', hash);
  return mix(0, hashOf(hash)) || 1;
}

function hashOfValueObject(value: ValueObject & HashedAs): number {
  const parts = value[HASHED_AS]?.();
  if (parts === undefined) return hashOf(value.hashCode());
  return typeof parts === 'string' ? hashOfText(parts) : hashOfList(parts);
}

/** As `hashOf`, but a date hashes by its time, for where dates of one time are one item. */
export function hashOfItem(item: unknown): number {
  return typeof item === 'object' && isDate(item)
    ? mix(startHash(Kind.date), hashOf(item.getTime()))
    : hashOf(item);
}

/** The hash of items whose order counts. */
export function hashOfList(items: readonly unknown[]): number {
  let hash = startHash(Kind.list, items.length);
  // V8's iterator is slow on a subclass of Array
  for (let at = 0; at < items.length; at++) hash = mix(hash, hashOfItem(items[at]));
  return hash;
}

/** The hash of items in any order, given each one's own. */
export function hashOfUnordered<T>(items: Iterable<T>, hashOfEach: (item: T) => number = hashOfItem): number {
  const start = startHash(Kind.set);
  let sum = start;
  // Mixed twice, since a sum would let through what patterns are left after once.
  for (const item of items) sum = (sum + mix(mix(start, hashOfEach(item)), 0)) | 0;
  return sum;
}

function hashOfText(text: string): number {
  let hash = startHash(Kind.text, text.length);
  let at = 1;
  for (; at < text.length; at += 2) hash = mix(hash, text.charCodeAt(at - 1) | (text.charCodeAt(at) << 16));
  return at === text.length ? mix(hash, text.charCodeAt(at - 1)) : hash;
}

let bits: DataView | undefined;

function hashOfFloat(value: number): number {
  // NaN has many patterns of bits.
  if (Number.isNaN(value)) return startHash(Kind.float);
  (bits ??= new DataView(new ArrayBuffer(8))).setFloat64(0, value);
  return mix(mix(startHash(Kind.float), bits.getInt32(0)), bits.getInt32(4));
}
