import { AbstractSet } from './abstract-set';
import {
  EQUIVALENCE,
  equivalenceOf,
  readEquivalence,
  type Equivalence,
  type EquivalenceOptions,
} from './equivalence';
import { toItems } from './expose-contents';
import { Representatives } from './representatives';

/**
 * A native `Set` in all but one thing: objects that have `equals` and `hashCode` are compared by value, or all elements
 * by the `equivalence` given. It iterates in insertion order, and keeps the first of equal elements. `add`, `has` and
 * `delete` take constant time, plus one comparison for each element whose hash code collides.
 *
 * @example
 * new HashSet([tuple(1, 2)]).has(tuple(1, 2)); // true
 * new HashSet([new Date(0)], { equivalence: byContents() }).has(new Date(0)); // true
 */
export class HashSet<T> extends AbstractSet<T> {
  readonly #elements = new Set<T>();
  readonly #representatives: Representatives;

  constructor(items: Iterable<T> = [], options?: EquivalenceOptions<T>) {
    super();
    this.#representatives = new Representatives(readEquivalence(options));
    for (const item of toItems(items, 'items')) this.#elements.add(this.#representatives.add(item));
  }

  get [Symbol.toStringTag](): string {
    return 'HashSet';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<never> | undefined {
    return this.#representatives.equivalence;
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

  add(value: T): this {
    this.#elements.add(this.#representatives.add(value));
    return this;
  }

  delete(value: T): boolean {
    return this.#elements.delete(this.#representatives.delete(value));
  }

  clear(): void {
    this.#elements.clear();
    this.#representatives.clear();
  }

  /** A new set with the same elements and equivalence. */
  copy(): HashSet<T> {
    return new HashSet(this, { equivalence: equivalenceOf(this) });
  }

  /** @internal */
  override resultOfSetMethod(elements: Set<unknown>): Set<unknown> {
    return withEquivalenceOf(this, elements);
  }
}

/** The result of a set method: a `HashSet` where `set` has an equivalence to keep, and otherwise the native set. */
export function withEquivalenceOf(set: object, elements: Set<unknown>): Set<unknown> {
  const equivalence = equivalenceOf(set);
  return equivalence ? new HashSet(elements, { equivalence }) : elements;
}
