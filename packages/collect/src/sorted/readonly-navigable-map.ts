import type { SortedStore } from '../core/store';
import { AbstractNavigableMap } from './abstract-navigable-map';
import { ReadonlyNavigableSet } from './readonly-navigable-set';

/** Any sorted map, or view of one, seen without the methods that change it. */
export class ReadonlyNavigableMap<K, V> extends AbstractNavigableMap<
  K,
  V,
  ReadonlyNavigableMap<K, V>,
  ReadonlyNavigableSet<K>
> {
  /** @internal */
  constructor(store: SortedStore<K, V>) {
    super(
      store,
      (slice) => new ReadonlyNavigableMap<K, V>(slice),
      (slice) => new ReadonlyNavigableSet<K>(slice),
    );
  }

  get [Symbol.toStringTag](): string {
    return 'ReadonlyNavigableMap';
  }
}
