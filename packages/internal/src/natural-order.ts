import { checkCalled } from './checks';
import { isDate } from './dates';
import { describe } from './describe';
import { invalidType } from './errors';

/** Negative if `a` comes first, positive if `b` does, and zero if they are tied. */
export type Comparator<T> = (a: T, b: T) => number;

/** What has a natural order. */
export type Comparable = number | bigint | string | boolean | Date | { compareTo(other: never): number };

interface ComparesTo {
  compareTo(other: unknown): number;
}

function hasCompareTo(value: unknown): value is ComparesTo {
  return typeof (value as Partial<ComparesTo> | null | undefined)?.compareTo === 'function';
}

/** `NaN` for anything but a valid date, from any realm. */
function timeOf(value: unknown): number {
  return isDate(value) ? value.getTime() : NaN;
}

/** The natural order of two values, or `NaN` if they have none. For look-ups, where a stranger is merely absent. */
export function tryCompareNaturally(a: unknown, b: unknown): number {
  if (typeof a !== typeof b) return NaN;
  if (typeof a === 'object') {
    return hasCompareTo(a) && hasCompareTo(b) ? a.compareTo(b) : Math.sign(timeOf(a) - timeOf(b));
  }
  if (typeof a === 'function' || typeof a === 'symbol' || a === undefined) return NaN;
  // Both are numbers, bigints, strings or booleans, and `<` orders each of those.
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : a === b ? 0 : NaN;
}

/**
 * Natural order: numbers, bigints, strings by code unit, booleans, dates, and objects with `compareTo`.
 * It refuses `NaN`, mixed types and all else, so comparing a value with itself checks that it has an order.
 */
export function compareNaturally(a: unknown, b: unknown): number {
  const order = tryCompareNaturally(a, b);
  if (typeof order === 'number' && !Number.isNaN(order)) return order;
  if ([a, b].some((value) => isDate(value) && Number.isNaN(value.getTime()))) {
    throw invalidType(
      'an invalid date has no natural order; check the text or the number that it was made from',
    );
  }
  if (Number.isNaN(a) || Number.isNaN(b))
    throw invalidType('NaN has no natural order; check what computed it');
  const subject = Object.is(a, b) ? `${describe(a)} has` : `${describe(a)} and ${describe(b)} have`;
  throw invalidType(
    `${subject} no natural order; ${Array.isArray(a) ? 'use tuples, or ' : ''}give a comparator`,
  );
}

/**
 * Natural order: numbers, bigints, strings by code unit, booleans, dates, and objects with `compareTo`. It refuses
 * `NaN`, mixed types and all else.
 *
 * @example
 * [10, 9, 1].sort(naturalOrder()); // [1, 9, 10]
 */
export function naturalOrder(...none: []): Comparator<Comparable> {
  checkCalled(none, 'naturalOrder');
  return compareNaturally;
}
