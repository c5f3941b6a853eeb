import { AbstractSet, EQUIVALENCE, type Equivalence } from '@psidium/internal';
import { pickKey, type Store } from './store';

/** A set whose elements are the keys of a store. */
export abstract class StoredSet<T> extends AbstractSet<T> {
  readonly #store: Store<T, unknown>;

  /** @internal */
  constructor(store: Store<T, unknown>) {
    super();
    this.#store = store;
  }

  /** @internal */
  get [EQUIVALENCE](): Equivalence<never> | undefined {
    return this.#store.equivalence;
  }

  get size(): number {
    return this.#store.size;
  }

  has(value: T): boolean {
    return this.#store.has(value);
  }

  values(): SetIterator<T> {
    return this.#store.iterate(pickKey);
  }
}
