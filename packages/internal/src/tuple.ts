import { copyIfDate, isDate } from './dates';
import { areEqual } from './equality';
import { hashOfList } from './hash-of';
import { compareNaturally } from './natural-order';

/** A frozen array that compares by value, and has a natural order. {@link tuple} makes one. */
export type Tuple<Items extends readonly unknown[] = readonly unknown[]> = Readonly<Items> & {
  /** Whether `other` is a tuple of equal items. */
  equals(other: unknown): boolean;
  /** Agrees with `equals`, within one process. */
  hashCode(): number;
  /** By the first items that differ, in their natural order, and a prefix first. */
  compareTo(other: readonly unknown[]): number;
};

/** A symbol and not a tag, which would hide from some libraries that a tuple is an array. */
const IS_TUPLE = /* @__PURE__ */ Symbol.for('psidium.tuple');

const FrozenTuple = class Tuple extends Array<unknown> {
  /** `map`, `slice` and the like give ordinary arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  get [IS_TUPLE](): true {
    return true;
  }

  equals(other: unknown): boolean {
    if (!Array.isArray(other) || !(other as Partial<this>)[IS_TUPLE] || other.length !== this.length)
      return false;
    for (let at = 0; at < this.length; at++) if (!areSameItem(this[at], other[at])) return false;
    return true;
  }

  hashCode(): number {
    return hashOfList(this);
  }

  compareTo(other: readonly unknown[]): number {
    if (!Array.isArray(other)) return NaN;
    for (let at = 0; at < this.length && at < other.length; at++) {
      const order = compareNaturally(this[at], other[at]);
      if (order !== 0) return order;
    }
    return this.length - other.length;
  }
};

function areSameItem(a: unknown, b: unknown): boolean {
  return areEqual(a, b) || (isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime()));
}

/**
 * A frozen, real array that compares by value as an element, a key or a node, and sorts as a dictionary does. It is
 * Guava's `ImmutableList`. Its items compare as keys do, and dates by their time; a date is copied.
 *
 * @example
 * const stock = new HashMap([[tuple('oslo', 3), 12]]);
 * stock.get(tuple('oslo', 3)); // 12
 */
export function tuple<Items extends unknown[]>(...items: Items): Tuple<Items> {
  for (let at = 0; at < items.length; at++)
    if (typeof items[at] === 'object') items[at] = copyIfDate(items[at]);
  return Object.freeze(Object.setPrototypeOf(items, FrozenTuple.prototype)) as Tuple<Items>;
}
