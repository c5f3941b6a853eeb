import type { SortedStore } from '../core/store';
import { AbstractNavigableSet } from './abstract-navigable-set';

/** Any sorted set, or view of one, seen without the methods that change it. */
export class ReadonlyNavigableSet<T> extends AbstractNavigableSet<T, ReadonlyNavigableSet<T>> {
  /** @internal */
  constructor(store: SortedStore<T, unknown>) {
    super(store, (slice) => new ReadonlyNavigableSet<T>(slice));
  }

  get [Symbol.toStringTag](): string {
    return 'ReadonlyNavigableSet';
  }
}
