import {
  AbstractSet,
  BY_FACTORY,
  checkByFactory,
  checkPresent,
  hasTag,
  isValueObject,
  Representatives,
  toItems,
} from '@psidium/internal';
import { hashOfSet } from '../core/hash-contents';
import { ImmutableSetBuilder } from './immutable-set-builder';

/**
 * A set that never changes, in the order in which its elements first came. The first of equal elements wins, and `null`
 * and `undefined` are refused. It compares by value, so it can itself be an element or a key.
 *
 * @example
 * const primaries = ImmutableSet.of('red', 'green', 'blue');
 * primaries.has('red'); // true
 */
export class ImmutableSet<T> extends AbstractSet<T> {
  readonly #elements: ReadonlySet<T>;
  readonly #representatives = new Representatives();
  readonly #memo: { hashCode?: number } = {};

  private constructor(token: object, items: Iterable<T>) {
    super();
    checkByFactory(token, 'ImmutableSet.of, copyOf or builder');
    // The native constructor is faster than any loop of ours, so we check afterwards.
    const elements = new Set(items);
    let hasValueObjects = false;
    for (const element of elements) {
      checkPresent(element, 'each element');
      hasValueObjects ||= isValueObject(element);
    }
    if (hasValueObjects) {
      for (const element of elements)
        if (this.#representatives.add(element) !== element) elements.delete(element);
    }
    this.#elements = elements;
    Object.freeze(this);
  }

  static of<T>(...items: T[]): ImmutableSet<T> {
    return new ImmutableSet(BY_FACTORY, items);
  }

  /** Returns an `ImmutableSet` as it is. It also reads what `toJSON()` writes. */
  static copyOf<T>(items: Iterable<T>): ImmutableSet<T> {
    if (isImmutableSet(items)) return items;
    return new ImmutableSet(BY_FACTORY, toItems(items, 'items'));
  }

  static builder<T>(): ImmutableSetBuilder<T, ImmutableSet<T>> {
    return new ImmutableSetBuilder((elements) => ImmutableSet.copyOf(elements));
  }

  get [Symbol.toStringTag](): 'ImmutableSet' {
    return 'ImmutableSet';
  }

  get size(): number {
    return this.#elements.size;
  }

  has(value: T): boolean {
    return this.#elements.has(this.#representatives.find(value));
  }

  values(): SetIterator<T> {
    return this.#elements.values();
  }

  /** Agrees with `equals`. It is not for storing. */
  hashCode(): number {
    return (this.#memo.hashCode ??= hashOfSet(this));
  }
}

function isImmutableSet<T>(items: Iterable<T>): items is ImmutableSet<T> {
  return hasTag(items, 'ImmutableSet');
}
