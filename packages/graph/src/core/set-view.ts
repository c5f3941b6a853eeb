import { AbstractSet, EQUIVALENCE, withEquivalenceOf, type Equivalence } from '@psidium/internal';
import type { GraphSet } from './graph-set';

/** What a view asks afresh each time. */
export interface SetSource<T> {
  size(): number;
  has(value: T): boolean;
  values(): SetIterator<T>;
}

/** A read-only set. All of a graph's are of this one class, so that equal ones are deeply equal. */
export class SetView<T> extends AbstractSet<T> implements GraphSet<T> {
  readonly #source: SetSource<T>;
  readonly #equivalence: Equivalence<T> | undefined;

  constructor(equivalence: Equivalence<T> | undefined, source: SetSource<T>) {
    super();
    this.#source = source;
    this.#equivalence = equivalence;
  }

  get [Symbol.toStringTag](): string {
    return 'GraphSet';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<T> | undefined {
    return this.#equivalence;
  }

  /** @internal */
  override resultOfSetMethod(elements: Set<unknown>): Set<unknown> {
    return withEquivalenceOf(this, elements);
  }

  get size(): number {
    return this.#source.size();
  }

  has(value: T): boolean {
    return this.#source.has(value);
  }

  values(): SetIterator<T> {
    return this.#source.values();
  }
}
