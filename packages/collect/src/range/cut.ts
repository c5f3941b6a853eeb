import {
  checkFunction,
  checkPresent,
  compareNaturally,
  copyIfDate,
  wrongType,
  type Comparator,
} from '@psidium/internal';

/** A point between values. A range is the stretch between two cuts, so no algorithm has cases for bound types. */
export interface Cut<T> {
  /** -1 just below `value` and 1 just above it; -2 and 2, with no `value`, below and above everything. */
  readonly side: -2 | -1 | 1 | 2;
  readonly value: T;
}

/** A comparator, or `undefined` for natural order, which the ESM and CommonJS copies must both know as such. */
export type Order<T> = Comparator<T> | undefined;

export const BELOW_ALL: Cut<never> = /* @__PURE__ */ Object.freeze({ side: -2, value: undefined as never });
export const ABOVE_ALL: Cut<never> = /* @__PURE__ */ Object.freeze({ side: 2, value: undefined as never });

/** A date is copied, since the caller may go on to change it. A range freezes its cuts. */
export function cutAt<T>(value: T, side: -1 | 1): Cut<T> {
  return { side, value: copyIfDate(value) };
}

export function isBounded(cut: Cut<unknown>): boolean {
  return cut.side === -1 || cut.side === 1;
}

export function toOrder<T>(comparator: Order<T>): Order<T> {
  if (comparator !== undefined) checkFunction(comparator, 'comparator');
  return comparator === compareNaturally ? undefined : comparator;
}

function compareValues<T>(a: T, b: T, order: Order<T>): number {
  if (!order) return compareNaturally(a, b);
  // A comparator that subtracts gives NaN for an infinity and itself.
  const result = a === b ? 0 : order(a, b);
  if (typeof result === 'number' && !Number.isNaN(result)) return result;
  throw wrongType("the comparator's result", 'a number other than NaN', result);
}

/** The cut on one side of a caller's value, which must have a place in `order`. */
export function checkedCutAt<T>(value: T, side: -1 | 1, name: string, order: Order<T>): Cut<T> {
  checkPresent(value, name);
  compareValues(value, value, order);
  return { side, value };
}

export function compareCuts<T>(a: Cut<T>, b: Cut<T>, order: Order<T>): number {
  // Small enough for V8 to inline in a tree's search. NaN goes on, to be refused.
  if (!order && typeof a.value === 'number' && typeof b.value === 'number') {
    if (a.value < b.value) return -1;
    if (a.value > b.value) return 1;
    if (a.value === b.value) return a.side - b.side;
  }
  return compareAnyCuts(a, b, order);
}

function compareAnyCuts<T>(a: Cut<T>, b: Cut<T>, order: Order<T>): number {
  return (isBounded(a) && isBounded(b) ? compareValues(a.value, b.value, order) : 0) || a.side - b.side;
}

export function minCut<T>(a: Cut<T>, b: Cut<T>, order: Order<T>): Cut<T> {
  return compareCuts(a, b, order) <= 0 ? a : b;
}

export function maxCut<T>(a: Cut<T>, b: Cut<T>, order: Order<T>): Cut<T> {
  return compareCuts(a, b, order) >= 0 ? a : b;
}
