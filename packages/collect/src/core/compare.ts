import { checkFunction, compareNaturally, wrongType, type Comparator } from '@psidium/internal';

/** A caller's comparator, checked, or natural order if there is none. */
export function toComparator<T>(comparator: Comparator<T> = compareNaturally): Comparator<T> {
  checkFunction(comparator, 'comparator');
  return comparator;
}

/** Calls a comparator, and refuses a result that would scramble a collection, such as a boolean or `NaN`. */
export function compare<T>(a: T, b: T, comparator: Comparator<T>): number {
  const result = comparator(a, b);
  if (typeof result === 'number' && !Number.isNaN(result)) return result;
  // A comparator that subtracts gives NaN for an infinity and itself.
  if (typeof a === 'number' && a === b && Number.isNaN(result)) return 0;
  throw wrongType("the comparator's result", 'a number other than NaN', result);
}

const opposites = /* @__PURE__ */ new WeakMap<object, Comparator<never>>();

/** The opposite order. It is the same function each time, so that views can be seen to share a comparator. */
export function oppositeOf<T>(comparator: Comparator<T>): Comparator<T> {
  let opposite = opposites.get(comparator) as Comparator<T> | undefined;
  if (!opposite) {
    opposite = (a, b) => comparator(b, a);
    opposites.set(comparator, opposite).set(opposite, comparator);
  }
  return opposite;
}
