/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the class has all that an ImmutableSet has */
import {
  BY_FACTORY,
  checkByFactory,
  checkFunction,
  compareNaturally,
  hasTag,
  type Comparator,
} from '@psidium/internal';
import { AbstractNavigableSet } from '../sorted/abstract-navigable-set';
import { comparatorOf } from '../sorted/arguments';
import { compare, oppositeOf, toComparator } from '../core/compare';
import type { SortedStore } from '../core/store';
import { ArrayStore } from './array-store';
import { hashOfSet } from '../core/hash-contents';
import type { ImmutableSet } from './immutable-set';
import { ImmutableSetBuilder } from './immutable-set-builder';
import { copyElements } from './inputs';

/**
 * A sorted set that never changes, on one array that its views share. Elements that the comparator ties are one
 * element, and the first wins. `null` and `undefined` are refused. Building takes O(n log n), and `select` O(1).
 *
 * @example
 * const sizes = ImmutableSortedSet.of(64, 16, 32);
 * sizes.ceiling(20); // 32
 */
export class ImmutableSortedSet<T> extends AbstractNavigableSet<T, ImmutableSortedSet<T>> {
  readonly #memo: { hashCode?: number } = {};

  private constructor(token: object, store: SortedStore<T, unknown>) {
    checkByFactory(token, 'ImmutableSortedSet.of, copyOf or a builder');
    super(store, (slice) => ImmutableSortedSet.ofStore<T>(slice));
    Object.freeze(this);
  }

  /** @internal */
  static ofStore<T>(store: SortedStore<T, unknown>): ImmutableSortedSet<T> {
    return new ImmutableSortedSet(BY_FACTORY, store);
  }

  /** In natural order. */
  static of<T>(...items: T[]): ImmutableSortedSet<T> {
    return ImmutableSortedSet.copyOf(items);
  }

  /**
   * Returns an `ImmutableSortedSet` as it is if it has the same comparator. It also reads what `toJSON()` writes.
   *
   * @param comparator natural order by default, even where `items` has an order of its own
   */
  static copyOf<T>(items: Iterable<T>, comparator?: Comparator<T>): ImmutableSortedSet<T> {
    const order = toComparator(comparator);
    if (isImmutableSortedSet(items) && items.comparator() === order) return items;
    // The sort is stable. The first element is compared with itself, to refuse a lone one that has no order.
    const elements = copyElements(items)
      .sort((a, b) => compare(a, b, order))
      .filter((element, at, sorted) => compare(element, sorted[at && at - 1] as T, order) !== 0 || at === 0);
    return ImmutableSortedSet.ofStore(new ArrayStore(elements, elements, order));
  }

  /** Copies a sorted set, and keeps its comparator. */
  static copyOfSorted<T>(set: ReadonlySet<T> & { comparator(): Comparator<T> }): ImmutableSortedSet<T> {
    return ImmutableSortedSet.copyOf(set, comparatorOf(set, 'set'));
  }

  static naturalOrder<T>(): ImmutableSetBuilder<T, ImmutableSortedSet<T>> {
    return ImmutableSortedSet.orderedBy<T>(compareNaturally);
  }

  static reverseOrder<T>(): ImmutableSetBuilder<T, ImmutableSortedSet<T>> {
    return ImmutableSortedSet.orderedBy<T>(oppositeOf(compareNaturally));
  }

  static orderedBy<T>(comparator: Comparator<T>): ImmutableSetBuilder<T, ImmutableSortedSet<T>> {
    checkFunction(comparator, 'comparator');
    return new ImmutableSetBuilder((elements) => ImmutableSortedSet.copyOf(elements, comparator));
  }

  /** It is `'ImmutableSortedSet'`. No type but `any` is both that and the tag of an `ImmutableSet`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as above
  get [Symbol.toStringTag](): any {
    return 'ImmutableSortedSet';
  }

  /** Agrees with `equals`, unless the comparator ties elements that are not equal. It is not for storing. */
  hashCode(): number {
    return (this.#memo.hashCode ??= hashOfSet(this));
  }
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it adds a supertype
export interface ImmutableSortedSet<T> extends ImmutableSet<T> {}

function isImmutableSortedSet<T>(items: Iterable<T>): items is ImmutableSortedSet<T> {
  return hasTag(items, 'ImmutableSortedSet');
}
