import { AbstractSet } from '@psidium/internal';
import { hashOfSet } from '../core/hash-contents';
import { copyOf } from './copy-of';
import type { Universe } from './universe';

/** A member of a power set or of combinations: an immutable set, in the order of the input. */
export class Subset<T> extends AbstractSet<T> {
  /**
   * @internal A copy, for `toEqual` and `deepStrictEqual` alone. Freezing one array, or exposing it by a getter, would
   * cost more than all the rest of making and reading a subset.
   */
  readonly contents: readonly T[];
  readonly #elements: readonly T[];
  readonly #universe: Universe<T>;

  /** @internal */
  constructor(universe: Universe<T>, elements: T[]) {
    super(true);
    this.contents = copyOf(elements);
    this.#elements = elements;
    this.#universe = universe;
  }

  get [Symbol.toStringTag](): string {
    return 'Subset';
  }

  get size(): number {
    return this.#elements.length;
  }

  /** O(log size): the subsets share one index, and keep none of their own. */
  has(value: T): boolean {
    const wanted = this.#universe.positionOf(value);
    if (wanted === undefined) return false;
    for (let low = 0, high = this.#elements.length; low < high;) {
      const middle = (low + high) >>> 1;
      const position = this.#universe.positionOf(this.#elements[middle]) as number;
      if (position === wanted) return true;
      if (position < wanted) low = middle + 1;
      else high = middle;
    }
    return false;
  }

  values(): SetIterator<T> {
    return this.#elements.values();
  }

  /** Agrees with `equals`, so that a subset can be a key. It is not for storing. */
  hashCode(): number {
    return hashOfSet(this);
  }
}
