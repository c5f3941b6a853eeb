import {
  checkFunction,
  compareNaturally,
  wrongType,
  type Comparable,
  type Comparator,
} from '@psidium/internal';
import { oppositeOf } from '../core/compare';
import { toFunctions } from '../core/to-functions';

type Nullable<T> = T | null | undefined;

/**
 * Orders values by a key, which is computed at each comparison.
 *
 * @example
 * users.sort(comparing((user) => user.age));
 */
export function comparing<T>(key: (value: T) => Comparable): Comparator<T>;
export function comparing<T, K>(key: (value: T) => K, comparator: Comparator<K>): Comparator<T>;
export function comparing<T, K>(
  key: (value: T) => K,
  comparator: Comparator<K> = compareNaturally,
): Comparator<T> {
  checkFunction(key, 'key');
  checkFunction(comparator, 'comparator');
  return (a, b) => comparator(key(a), key(b));
}

/**
 * The opposite order. Ties stay ties, so a stable sort leaves them as they were. A comparator always gives the same
 * function, and reversing that gives the comparator back.
 *
 * @example
 * [9, 10, 1].sort(reversed()); // [10, 9, 1]
 */
export function reversed(): Comparator<Comparable>;
export function reversed<T>(comparator: Comparator<T>): Comparator<T>;
export function reversed<T>(comparator: Comparator<T> = compareNaturally): Comparator<T> {
  checkFunction(comparator, 'comparator');
  return oppositeOf(comparator);
}

/**
 * Orders by the first comparator, and breaks each tie with the next. With none, everything is tied. The comparators
 * may also be given as one iterable.
 *
 * @example
 * users.sort(compound(comparing((user) => user.team), comparing((user) => user.age, reversed())));
 */
export function compound<T>(...comparators: Comparator<T>[]): Comparator<T>;
export function compound<T>(comparators: Iterable<Comparator<T>>): Comparator<T>;
export function compound<T>(...given: (Comparator<T> | Iterable<Comparator<T>>)[]): Comparator<T> {
  const comparators = toFunctions(given, 'comparator');
  return (a, b) => {
    for (const comparator of comparators) {
      const order = comparator(a, b);
      if (isDecided(order)) return order;
    }
    return 0;
  };
}

/**
 * Puts `null` and `undefined`, tied, before all else. An array's `sort` puts `undefined` elements last without asking
 * the comparator, but it does ask about `undefined` keys.
 *
 * @example
 * users.sort(comparing((user) => user.nickname, nullsFirst()));
 */
export function nullsFirst(): Comparator<Nullable<Comparable>>;
export function nullsFirst<T>(comparator: Comparator<NonNullable<T>>): Comparator<Nullable<T>>;
export function nullsFirst(comparator: Comparator<never> = compareNaturally): Comparator<unknown> {
  return withNulls(comparator, -1);
}

/**
 * Puts `null` and `undefined`, tied, after all else.
 *
 * @example
 * [null, 2, 1].sort(nullsLast()); // [1, 2, null]
 */
export function nullsLast(): Comparator<Nullable<Comparable>>;
export function nullsLast<T>(comparator: Comparator<NonNullable<T>>): Comparator<Nullable<T>>;
export function nullsLast(comparator: Comparator<never> = compareNaturally): Comparator<unknown> {
  return withNulls(comparator, 1);
}

function withNulls(comparator: Comparator<never>, side: -1 | 1): Comparator<unknown> {
  checkFunction(comparator, 'comparator');
  return (a, b) => {
    const isNullB = b === null || b === undefined;
    if (a === null || a === undefined) return isNullB ? 0 : side;
    return isNullB ? -side : comparator(a as never, b as never);
  };
}

/**
 * Orders sequences as a dictionary orders words: by the first elements that differ, and a prefix first.
 *
 * @example
 * [[1, 10], [1, 9], [1]].sort(lexicographical()); // [[1], [1, 9], [1, 10]]
 */
export function lexicographical(): Comparator<Iterable<Comparable>>;
export function lexicographical<T>(comparator: Comparator<T>): Comparator<Iterable<T>>;
export function lexicographical<T>(comparator: Comparator<T> = compareNaturally): Comparator<Iterable<T>> {
  checkFunction(comparator, 'comparator');
  return (a, b) => {
    checkSequence(a);
    checkSequence(b);
    const others = b[Symbol.iterator]();
    try {
      for (const element of a) {
        const other = others.next();
        if (other.done) return 1;
        const order = comparator(element, other.value);
        if (isDecided(order)) return order;
      }
      return others.next().done ? 0 : -1;
    } finally {
      others.return?.();
    }
  };
}

function checkSequence(value: Nullable<Iterable<unknown>>): void {
  if (typeof value?.[Symbol.iterator] !== 'function') throw wrongType('each value', 'an iterable', value);
}

/** `NaN`, which subtracting an infinity from itself gives, is a tie, as it is to an array's `sort`. */
function isDecided(order: number): boolean {
  if (typeof order !== 'number') throw wrongType("the comparator's result", 'a number', order);
  return order < 0 || order > 0;
}
