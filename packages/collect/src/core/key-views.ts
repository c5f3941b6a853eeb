import { equivalenceOf, type Equivalence } from '@psidium/internal';
import { pickKey, type Picker, type Store } from './store';
import { ReadonlyMapView } from './unsorted-map-views';
import { ReadonlySetView } from './unsorted-set-views';

/** What a view shows. Any map is one. */
export interface Keys<K> {
  readonly size: number;
  has(key: K): boolean;
  keys(): SetIterator<K>;
}

/** A read-only set that asks for its source at each call. The source may change, as a multimap's values do. */
export function liveSet<K>(source: () => Keys<K>): ReadonlySetView<K> {
  return new ReadonlySetView(new KeyStore(source, () => undefined));
}

/** A read-only map of a source's keys, whose values are found as they are asked for. */
export function liveMap<K, V>(source: Keys<K>, valueOf: (key: K) => V): ReadonlyMapView<K, V> {
  return new ReadonlyMapView(new KeyStore(() => source, valueOf));
}

class KeyStore<K, V> implements Store<K, V> {
  readonly #source: () => Keys<K>;
  readonly #valueOf: (key: K) => V;

  constructor(source: () => Keys<K>, valueOf: (key: K) => V) {
    this.#source = source;
    this.#valueOf = valueOf;
  }

  get equivalence(): Equivalence<never> | undefined {
    return equivalenceOf(this.#source());
  }

  get size(): number {
    return this.#source().size;
  }

  has(key: K): boolean {
    return this.#source().has(key);
  }

  get(key: K): V | undefined {
    return this.has(key) ? this.#valueOf(key) : undefined;
  }

  iterate<R>(pick: Picker<K, V, R>): SetIterator<R> {
    const keys = this.#source().keys();
    // A value may cost a copy, so none is made for a walk of the keys.
    return pick === pickKey ? (keys as SetIterator<unknown> as SetIterator<R>) : this.#picked(keys, pick);
  }

  *#picked<R>(keys: Iterable<K>, pick: Picker<K, V, R>): SetIterator<R> {
    for (const key of keys) yield pick(key, this.#valueOf(key));
  }
}
