import type { Comparator } from '@psidium/internal';
import { pickKey, type SortedStore } from '../core/store';
import { StoredSet } from '../core/stored-set';
import { checkIndex, sliceBetween, toBound, type SubViewArguments } from './arguments';

/**
 * What every sorted set and each of its views can answer. "Before" and "after" are in the set's own order, so a
 * descending view turns them round. A value that has no place in the order is absent to `has`, and refused by the rest.
 * Each method takes O(log n), except on a filtered view.
 */
export abstract class AbstractNavigableSet<T, View> extends StoredSet<T> {
  readonly #store: SortedStore<T, unknown>;
  readonly #toView: (store: SortedStore<T, unknown>) => View;

  /** @internal `toView` is given slices of `store`, which are of its kind. */
  constructor(store: SortedStore<T, unknown>, toView: (store: never) => View) {
    super(store);
    this.#store = store;
    this.#toView = toView as (store: SortedStore<T, unknown>) => View;
  }

  /** The order in which the set iterates. It is a function for natural order too. */
  comparator(): Comparator<T> {
    return this.#store.comparator;
  }

  /** `undefined` if the set is empty. */
  first(): T | undefined {
    return this.#store.end(false, pickKey);
  }

  /** `undefined` if the set is empty. */
  last(): T | undefined {
    return this.#store.end(true, pickKey);
  }

  /** The nearest element before `value`. */
  lower(value: T): T | undefined {
    return this.#store.nearest(value, false, true, pickKey);
  }

  /** The nearest element at or before `value`. */
  floor(value: T): T | undefined {
    return this.#store.nearest(value, true, true, pickKey);
  }

  /** The nearest element at or after `value`. */
  ceiling(value: T): T | undefined {
    return this.#store.nearest(value, true, false, pickKey);
  }

  /** The nearest element after `value`. */
  higher(value: T): T | undefined {
    return this.#store.nearest(value, false, false, pickKey);
  }

  /** How many elements come before `value`, which need not be present. */
  rank(value: T): number {
    return this.#store.rank(value);
  }

  /** The element that has `index` elements before it, or `undefined` past the end. */
  select(index: number): T | undefined {
    checkIndex(index);
    return this.#store.select(index, pickKey);
  }

  /** A view of the elements before `to`, and of `to` itself if `inclusive`. */
  headSet(to: T, inclusive = false): View {
    return this.#toView(this.#store.slice(undefined, toBound(to, inclusive)));
  }

  /** A view of the elements after `from`, and of `from` itself unless `inclusive` is `false`. */
  tailSet(from: T, inclusive = true): View {
    return this.#toView(this.#store.slice(toBound(from, inclusive), undefined));
  }

  /** A view of the elements between two bounds. With two arguments, `from` is included and `to` is not. */
  subSet(from: T, to: T): View;
  subSet(from: T, fromInclusive: boolean, to: T, toInclusive: boolean): View;
  subSet(...args: SubViewArguments<T>): View {
    return this.#toView(sliceBetween(this.#store, args));
  }

  /** A view in the opposite order. */
  descendingSet(): View {
    return this.#toView(this.#store.reversed());
  }

  /** The elements from last to first. */
  descendingIterator(): SetIterator<T> {
    return this.#store.reversed().iterate(pickKey);
  }
}
