import { equivalenceOf, invalidType, type Comparator, type Equivalence } from '@psidium/internal';
import type { ReadonlyNavigableMap } from '../sorted/readonly-navigable-map';
import type { ReadonlyNavigableSet } from '../sorted/readonly-navigable-set';
import { pickKey, type Bound, type MutableSortedStore, type MutableStore, type Picker } from '../core/store';
import { checkMap, checkSet, isNavigableMap, isNavigableSet } from '../sorted/kinds';

type Backing<K, V> = ReadonlySet<K> | ReadonlyMap<K, V>;

/**
 * A caller's set or map as a store. It goes through their public methods, so it serves native collections, subclasses
 * and another copy of this package alike.
 */
class BackingStore<K, V> implements MutableStore<K, V> {
  readonly #backing: Backing<K, V>;
  readonly #map: ReadonlyMap<K, V> | undefined;

  constructor(backing: Backing<K, V>) {
    this.#backing = backing;
    this.#map = 'get' in backing ? backing : undefined;
  }

  get equivalence(): Equivalence<never> | undefined {
    return equivalenceOf(this.#backing);
  }

  get size(): number {
    return this.#backing.size;
  }

  has(key: K): boolean {
    return this.#backing.has(key);
  }

  get(key: K): V | undefined {
    return this.#map?.get(key);
  }

  *iterate<R>(pick: Picker<K, V, R>): SetIterator<R> {
    if (this.#map && pick !== pickKey) for (const [key, value] of this.#map) yield pick(key, value);
    else for (const key of this.#backing.keys()) yield pick(key, undefined as V);
  }

  set(key: K, value: V): void {
    if (this.#map) this.#write('set', key, value);
    else this.#write('add', key);
  }

  delete(key: K): boolean {
    return this.#write('delete', key) as boolean;
  }

  clear(): void {
    this.#write('clear');
  }

  #write(name: string, ...args: unknown[]): unknown {
    const method: unknown = Reflect.get(this.#backing, name);
    if (typeof method === 'function') return Reflect.apply(method, this.#backing, args);
    throw invalidType(`the view cannot ${name}, since the collection behind it cannot`);
  }
}

/** A map is navigated by its keys, and asked for a value only where one is wanted. */
class SortedBackingStore<K, V> extends BackingStore<K, V> implements MutableSortedStore<K, V> {
  readonly #keys: ReadonlyNavigableSet<K>;
  readonly #map: ReadonlyNavigableMap<K, V> | undefined;

  constructor(backing: ReadonlyNavigableSet<K> | ReadonlyNavigableMap<K, V>) {
    super(backing);
    [this.#keys, this.#map] = 'get' in backing ? [backing.keySet(), backing] : [backing, undefined];
  }

  get comparator(): Comparator<K> {
    return this.#keys.comparator();
  }

  end<R>(last: boolean, pick: Picker<K, V, R>): R | undefined {
    return this.#pickAt(last ? this.#keys.last() : this.#keys.first(), pick);
  }

  nearest<R>(key: K, inclusive: boolean, before: boolean, pick: Picker<K, V, R>): R | undefined {
    const method = before ? (inclusive ? 'floor' : 'lower') : inclusive ? 'ceiling' : 'higher';
    return this.#pickAt(this.#keys[method](key), pick);
  }

  rank(key: K): number {
    return this.#keys.rank(key);
  }

  select<R>(index: number, pick: Picker<K, V, R>): R | undefined {
    return this.#pickAt(this.#keys.select(index), pick);
  }

  slice(from: Bound<K> | undefined, to: Bound<K> | undefined): SortedBackingStore<K, V> {
    let [keys, map] = [this.#keys, this.#map];
    if (map) {
      if (from && to) map = map.subMap(from.key, from.inclusive, to.key, to.inclusive);
      else if (from) map = map.tailMap(from.key, from.inclusive);
      else if (to) map = map.headMap(to.key, to.inclusive);
    } else if (from && to) keys = keys.subSet(from.key, from.inclusive, to.key, to.inclusive);
    else if (from) keys = keys.tailSet(from.key, from.inclusive);
    else if (to) keys = keys.headSet(to.key, to.inclusive);
    return new SortedBackingStore(map ?? keys);
  }

  reversed(): SortedBackingStore<K, V> {
    return new SortedBackingStore(this.#map?.descendingMap() ?? this.#keys.descendingSet());
  }

  #pickAt<R>(key: K | undefined, pick: Picker<K, V, R>): R | undefined {
    return key === undefined ? undefined : pick(key, (pick === pickKey ? undefined : this.get(key)) as V);
  }
}

export function storeOfSet<T>(set: ReadonlySet<T>): MutableStore<T, unknown> {
  checkSet(set, 'set');
  return isNavigableSet(set) ? new SortedBackingStore(set) : new BackingStore(set);
}

export function storeOfMap<K, V>(map: ReadonlyMap<K, V>): MutableStore<K, V> {
  checkMap(map, 'map');
  return isNavigableMap(map) ? new SortedBackingStore(map) : new BackingStore(map);
}

export function isSorted<K, V>(store: MutableStore<K, V>): store is MutableSortedStore<K, V> {
  return 'comparator' in store;
}
