import { AbstractSet, EQUIVALENCE, type Equivalence } from '@psidium/internal';
import type { GraphSet } from './graph-set';

/** A read-only set that asks its three functions afresh each time. */
export class SetView<T> extends AbstractSet<T> implements GraphSet<T> {
  readonly #size: () => number;
  readonly #has: (value: T) => boolean;
  readonly #values: () => SetIterator<T>;
  readonly #equivalence: Equivalence<T> | undefined;

  constructor(
    size: () => number,
    has: (value: T) => boolean,
    values: () => SetIterator<T>,
    equivalence: Equivalence<T> | undefined,
  ) {
    super();
    this.#size = size;
    this.#has = has;
    this.#values = values;
    this.#equivalence = equivalence;
  }

  get [Symbol.toStringTag](): string {
    return 'GraphSet';
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<T> | undefined {
    return this.#equivalence;
  }

  get size(): number {
    return this.#size();
  }

  has(value: T): boolean {
    return this.#has(value);
  }

  values(): SetIterator<T> {
    return this.#values();
  }
}
