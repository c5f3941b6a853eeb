import { checkFunction, checkInteger, checkOptions, invalidValue, wrongType } from '@psidium/internal';

/**
 * Values that follow one another with nothing in between, so that `[1..3]` and `[4..6]` are known to touch.
 * Write an object of this shape for a domain of your own, such as calendar days.
 */
export interface DiscreteDomain<T> {
  /** The least value above `value`, or `undefined` if it is the greatest. Throws for a value outside the domain. */
  next(value: T): T | undefined;
  /** The least value, where there is one. */
  minValue?(): T;
  /** The greatest value, where there is one. */
  maxValue?(): T;
  /** The greatest value below `value`, or `undefined` if it is the least. A `ContiguousSet` needs it. */
  previous?(value: T): T | undefined;
  /** How many calls of `next` lead from `start` to `end`, which is not below it. A `ContiguousSet` needs it. */
  distance?(start: T, end: T): number | bigint;
  /** The value `steps` above `value`, or below if negative. Without it, a `ContiguousSet` selects step by step. */
  offset?(value: T, steps: number): T;
}

const MIN_LONG = -0x8000_0000_0000_0000n;
const MAX_LONG = 0x7fff_ffff_ffff_ffffn;

function nextInteger(value: number): number | undefined {
  checkInteger(value, 'an endpoint', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  return value === Number.MAX_SAFE_INTEGER ? undefined : value + 1;
}

function nextBigInteger(value: bigint): bigint {
  if (typeof value !== 'bigint') throw wrongType('an endpoint', 'a bigint', value);
  return value + 1n;
}

function nextLong(value: bigint): bigint | undefined {
  const next = nextBigInteger(value);
  if (value >= MIN_LONG && value <= MAX_LONG) return value === MAX_LONG ? undefined : next;
  throw invalidValue('an endpoint must be from -2^63 to 2^63 - 1');
}

function integers(): DiscreteDomain<number> {
  return {
    next: nextInteger,
    minValue: () => Number.MIN_SAFE_INTEGER,
    maxValue: () => Number.MAX_SAFE_INTEGER,
    previous: (value) => (value > Number.MIN_SAFE_INTEGER ? value - 1 : undefined),
    // Two safe integers may be an unsafe one apart.
    distance: (start, end) => BigInt(end) - BigInt(start),
    offset: (value, steps) => value + steps,
  };
}

function bigIntegers(): DiscreteDomain<bigint> {
  return {
    next: nextBigInteger,
    previous: (value) => value - 1n,
    distance: (start, end) => end - start,
    offset: (value, steps) => value + BigInt(steps),
  };
}

function longs(): DiscreteDomain<bigint> {
  return {
    ...bigIntegers(),
    next: nextLong,
    minValue: () => MIN_LONG,
    maxValue: () => MAX_LONG,
    previous: (value) => (value > MIN_LONG ? value - 1n : undefined),
  };
}

/**
 * The domains of whole numbers.
 *
 * @example
 * Range.closed(1, 3).canonical(DiscreteDomain.integers()); // [1..4)
 */
export const DiscreteDomain = {
  /** The safe integers, as `number`s. */
  integers,
  /** Signed 64-bit integers, as `bigint`s. */
  longs,
  /** Every `bigint`. */
  bigIntegers,
} as const;

export function checkDomain(domain: DiscreteDomain<unknown>): void {
  checkOptions(domain, 'domain');
  checkFunction(Reflect.get(domain, 'next'), 'domain.next');
}
