import {
  checkInteger,
  checkIterable,
  checkType,
  invalidValue,
  limitExceeded,
  toBytes,
  wrongType,
  type Bytes,
} from '@psidium/internal';
import { decimalShapeOf, twosComplementOf, unscaledOf, type DecimalType } from '../columns/decimal';
import { daysOf, microsecondsOf } from '../columns/time';
import { isTypedValue, refuseType, type TypedValue } from '../columns/typed-value';
import { MAX_INT } from '../core/int';
import { keyBytes } from '../core/key';
import { checkLong, doubleBits, floatBits, highWord, lowWord, type Long } from '../core/long';
import { finalMix, mix, mixWords } from '../functions/murmur3-32-steps';

/**
 * A value for {@link sparkHash}. A number is an `int`, a bigint a `long`, `null` SQL's `NULL`, and an array an array
 * or a struct. Any other column needs its type, and a date or timestamp as text is in ISO 8601.
 */
export type SparkValue =
  | string
  | number
  | bigint
  | boolean
  | null
  | Bytes
  | readonly SparkValue[]
  | { readonly type: 'int' | 'float' | 'double'; readonly value: number | null }
  | { readonly type: 'long'; readonly value: Long | null }
  | { readonly type: DecimalType; readonly value: string | number | null }
  | { readonly type: 'date' | 'timestamp' | 'timestamp_ntz'; readonly value: string | Date | null };

const SEED = 42;

/** It also stops an array that holds itself. */
const MAX_DEPTH = 100;

/** Spark keeps a decimal of up to this precision in a long. */
const MAX_LONG_DIGITS = 18;

function hashInt(value: number, seed: number): number {
  return finalMix(mix(seed, value), 0, 4);
}

function hashLong(value: Long, seed: number): number {
  return finalMix(mix(mix(seed, lowWord(value)), highWord(value)), 0, 8);
}

/** Unlike MurmurHash3, Spark takes each byte after the last whole word as a signed word of its own. */
function hashBytes(bytes: Uint8Array, seed: number): number {
  const { length } = bytes;
  let h = mixWords(seed, bytes, length);
  for (let at = length - (length % 4); at < length; at++) h = mix(h, ((bytes[at] as number) << 24) >> 24);
  return finalMix(h, 0, length);
}

/** How to hash a value of this type. Adding 0 makes a negative zero positive, as Spark does. */
function hasherFor(type: unknown, name: string): (value: unknown, seed: number) => number {
  switch (type) {
    case 'int':
      return (value, seed) => {
        checkInteger(value as number, name, -MAX_INT - 1, MAX_INT);
        return hashInt(value as number, seed);
      };
    case 'long':
      return (value, seed) => {
        checkLong(value, name);
        return hashLong(value, seed);
      };
    case 'float':
    case 'double':
      return (value, seed) => {
        checkType(value, name, 'number');
        return type === 'float'
          ? hashInt(floatBits(Math.fround(value as number) + 0), seed)
          : hashLong(doubleBits((value as number) + 0), seed);
      };
    case 'date':
      return (value, seed) => hashInt(daysOf(value, name), seed);
    case 'timestamp':
    case 'timestamp_ntz':
      return (value, seed) => hashLong(microsecondsOf(value, name, type === 'timestamp'), seed);
  }
  const shape =
    decimalShapeOf(type) ??
    refuseType(type, `the type of ${name}`, 'int, long, float, double, date, timestamp, timestamp_ntz');
  return (value, seed) => {
    const unscaled = unscaledOf(value, shape, name);
    return shape.precision <= MAX_LONG_DIGITS
      ? hashLong(unscaled, seed)
      : hashBytes(twosComplementOf(unscaled), seed);
  };
}

function hashTyped({ type, value }: TypedValue, seed: number, name: string): number {
  const hash = hasherFor(type, name);
  return value === null ? seed : hash(value, seed);
}

/** @param name that of the column, also for what is nested in it */
function hashValue(value: unknown, seed: number, name: string, depth: number): number {
  if (value === null) return seed;
  if (typeof value === 'string') return hashBytes(keyBytes(value), seed);
  if (typeof value === 'boolean') return hashInt(value ? 1 : 0, seed);
  if (typeof value === 'bigint') return hashTyped({ type: 'long', value }, seed, name);
  if (typeof value === 'number') {
    if ((value | 0) === value) return hashInt(value, seed);
    throw invalidValue(`${name} is not an int; give a bigint or { type, value }, got ${value}`);
  }
  if (isTypedValue(value)) return hashTyped(value, seed, name);
  if (!Array.isArray(value)) {
    const expected = 'a string, a number, a bigint, a boolean, null, bytes, an array or { type, value }';
    return hashBytes(toBytes(value as Bytes, name, expected), seed);
  }
  if (depth === MAX_DEPTH) throw limitExceeded(`${name} has arrays nested more than ${MAX_DEPTH} deep`);
  for (const item of value) seed = hashValue(item, seed, name, depth + 1);
  return seed;
}

/**
 * Spark SQL's `hash()` of a row, as a signed int. It depends on each column's type: `1` is an `int`, and `1n` a `long`.
 *
 * @example
 * sparkHash(['Spark', [123], 2]); // -1321691492
 * sparkHash([{ type: 'long', value: 1 }]) === sparkHash([1n]); // true
 */
export function sparkHash(values: Iterable<SparkValue>): number {
  checkIterable(values, 'values');
  if (ArrayBuffer.isView(values)) throw wrongType('values', 'a row; put bytes in an array', values);
  let hash = SEED;
  let count = 0;
  for (const value of values) hash = hashValue(value, hash, `values[${count++}]`, 0);
  if (count === 0) throw invalidValue('values must not be empty');
  return hash;
}
