import { withEquivalenceOf } from '@psidium/internal';
import type { MutableStore } from './store';
import { StoredSet } from './stored-set';

/** A live view of a set, with no way to change it. */
export class ReadonlySetView<T> extends StoredSet<T> {
  get [Symbol.toStringTag](): string {
    return 'ReadonlySetView';
  }

  /** @internal */
  override resultOfSetMethod(elements: Set<unknown>): Set<unknown> {
    return withEquivalenceOf(this, elements);
  }
}

/** A live view of a set, which elements can leave but not join. */
export interface ShrinkableSetView<T> extends ReadonlySetView<T> {
  delete(value: T): boolean;
  clear(): void;
}

/** A live view of a set, which passes changes on to it. */
export class MutableSetView<T> extends StoredSet<T> {
  readonly #store: MutableStore<T, unknown>;

  /** @internal */
  constructor(store: MutableStore<T, unknown>) {
    super(store);
    this.#store = store;
  }

  get [Symbol.toStringTag](): string {
    return 'MutableSetView';
  }

  /** @internal */
  override resultOfSetMethod(elements: Set<unknown>): Set<unknown> {
    return withEquivalenceOf(this, elements);
  }

  /** Refuses a value that the view would not show. */
  add(value: T): this {
    this.#store.set(value, undefined);
    return this;
  }

  delete(value: T): boolean {
    return this.#store.delete(value);
  }

  /** Deletes only the elements that the view shows. */
  clear(): void {
    this.#store.clear();
  }
}
