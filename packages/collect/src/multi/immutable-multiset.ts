import {
  BY_FACTORY,
  checkByFactory,
  checkFunction,
  checkPresent,
  hashOfList,
  hashOfUnordered,
  hasTag,
} from '@psidium/internal';
import type { ReadonlySetView } from '../core/unsorted-set-views';
import { ImmutableValue } from '../immutable/immutable-value';
import { Multiset } from './multiset';

/**
 * A {@link Multiset} that never changes, in the order in which its elements first came. It refuses `null` and
 * `undefined`, and compares by value, so it can be an element or a key.
 *
 * @example
 * ImmutableMultiset.copyOf([...'listen']).equals(ImmutableMultiset.copyOf([...'silent'])); // true
 */
export class ImmutableMultiset<T> extends ImmutableValue<T, [T, number][]> {
  readonly #multiset: Multiset<T>;

  private constructor(token: object, items: Iterable<T>) {
    checkByFactory(token, 'ImmutableMultiset.of, copyOf or builder');
    const multiset = countPresent(items);
    super(multiset, () => hashOfUnordered(multiset.entries(), hashOfList));
    this.#multiset = multiset;
    Object.freeze(this);
  }

  static of<T>(...items: T[]): ImmutableMultiset<T> {
    return ImmutableMultiset.copyOf(items);
  }

  /** Counts any iterable, and reads another multiset by its counts. Returns an `ImmutableMultiset` as it is. */
  static copyOf<T>(items: Iterable<T>): ImmutableMultiset<T> {
    return isImmutableMultiset<T>(items) ? items : new ImmutableMultiset(BY_FACTORY, items);
  }

  /** Reads `[element, count]` pairs, as `toJSON()` writes them or a `Map` holds them. */
  static fromJSON<T>(entries: Iterable<readonly [T, number]>): ImmutableMultiset<T> {
    return ImmutableMultiset.copyOf(Multiset.fromJSON(entries));
  }

  static builder<T>(): ImmutableMultisetBuilder<T> {
    return new ImmutableMultisetBuilder();
  }

  get [Symbol.toStringTag](): 'ImmutableMultiset' {
    return 'ImmutableMultiset';
  }

  /** The sum of the counts. */
  get size(): number {
    return this.#multiset.size;
  }

  has(element: T): boolean {
    return this.#multiset.has(element);
  }

  /** 0 for an absent element. */
  count(element: T): number {
    return this.#multiset.count(element);
  }

  /** Whether each element is here at least as often as in `others`. */
  containsOccurrences(others: Iterable<T>): boolean {
    return this.#multiset.containsOccurrences(others);
  }

  /** The distinct elements. */
  elementSet(): ReadonlySetView<T> {
    return this.#multiset.elementSet();
  }

  /** Each distinct element with its count. */
  entries(): MapIterator<[T, number]> {
    return this.#multiset.entries();
  }

  /** Each element as many times over as its count. */
  values(): SetIterator<T> {
    return this.#multiset.values();
  }

  /** Calls `action` for each occurrence. */
  forEach(action: (element: T, same: T, multiset: this) => void, thisArg?: unknown): void {
    checkFunction(action, 'action');
    for (const element of this) action.call(thisArg, element, element, this);
  }
}

/**
 * Gathers the elements of an immutable multiset. It can be added to and built again, which changes none already built.
 *
 * @example
 * ImmutableMultiset.builder<string>().add('a').addCopies('b', 3).build(); // [a, b x 3]
 */
export class ImmutableMultisetBuilder<T> {
  readonly #multiset = new Multiset<T>();

  get [Symbol.toStringTag](): string {
    return 'ImmutableMultisetBuilder';
  }

  add(...items: T[]): this {
    return this.addAll(items);
  }

  /** Adds none of the items if one is refused. */
  addAll(items: Iterable<T>): this {
    this.#multiset.addAll(countPresent(items));
    return this;
  }

  addCopies(element: T, count: number): this {
    checkPresent(element, 'element');
    checkPresent(count, 'count');
    this.#multiset.add(element, count);
    return this;
  }

  /** A count of 0 takes the element out. */
  setCount(element: T, count: number): this {
    checkPresent(element, 'element');
    this.#multiset.setCount(element, count);
    return this;
  }

  build(): ImmutableMultiset<T> {
    return ImmutableMultiset.copyOf(this.#multiset);
  }
}

function countPresent<T>(items: Iterable<T>): Multiset<T> {
  const multiset = new Multiset(items);
  for (const [element] of multiset.entries()) checkPresent(element, 'each element');
  return multiset;
}

function isImmutableMultiset<T>(value: unknown): value is ImmutableMultiset<T> {
  return hasTag(value, 'ImmutableMultiset');
}
