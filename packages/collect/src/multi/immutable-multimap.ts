import { checkFunction, checkIterable, hashOfList, hashOfUnordered, NOT_A_MAP } from '@psidium/internal';
import type { ReadonlyMapView } from '../core/unsorted-map-views';
import type { ReadonlySetView } from '../core/unsorted-set-views';
import { ImmutableValue } from '../immutable/immutable-value';
import { checkEntry, copyEntries, type Entry } from '../immutable/inputs';
import type { Multimap } from './multimap';

/**
 * What {@link ImmutableListMultimap} and {@link ImmutableSetMultimap} share. Keys are in the order in which they first
 * came, and `null` and `undefined` are refused.
 */
export abstract class ImmutableMultimap<
  K,
  V,
  Values extends Iterable<V> = Iterable<V>,
> extends ImmutableValue<[K, V], [K, V][]> {
  readonly #multimap: Multimap<K, V, Values>;

  /** @internal */
  constructor(multimap: Multimap<K, V, Values>, hashOfValues: (values: Values) => number) {
    super(multimap, () =>
      hashOfUnordered(multimap.asMap(), ([key, values]) => hashOfList([key, hashOfValues(values)])),
    );
    for (const [key, value] of multimap) checkEntry(key, value);
    this.#multimap = multimap;
    Object.freeze(this);
  }

  /** A new multimap with each entry's key and value exchanged. */
  abstract inverse(): ImmutableMultimap<V, K>;

  /** @internal Its `get` gives many values, and its `size` counts them. */
  get [NOT_A_MAP](): true {
    return true;
  }

  /** The number of entries, not of keys. */
  get size(): number {
    return this.#multimap.size;
  }

  /** The values of `key`, which are empty if it is absent. */
  get(key: K): Values {
    return this.#multimap.get(key);
  }

  /** Whether `key` has any value. */
  has(key: K): boolean {
    return this.#multimap.has(key);
  }

  /** How many values `key` has. */
  count(key: K): number {
    return this.#multimap.count(key);
  }

  containsEntry(key: K, value: V): boolean {
    return this.#multimap.containsEntry(key, value);
  }

  /** It asks each key in turn. */
  containsValue(value: V): boolean {
    return this.#multimap.containsValue(value);
  }

  /** The distinct keys. */
  keySet(): ReadonlySetView<K> {
    return this.#multimap.keySet();
  }

  /** Maps each key to what `get` gives. */
  asMap(): ReadonlyMapView<K, Values> {
    return this.#multimap.asMap();
  }

  /** The key of each entry, so with repeats. */
  keys(): MapIterator<K> {
    return this.#multimap.keys();
  }

  /** The value of each entry. */
  values(): MapIterator<V> {
    return this.#multimap.values();
  }

  entries(): MapIterator<[K, V]> {
    return this.#multimap.entries();
  }

  forEach(action: (value: V, key: K, multimap: this) => void, thisArg?: unknown): void {
    checkFunction(action, 'action');
    for (const [key, value] of this) action.call(thisArg, value, key, this);
  }
}

/**
 * Gathers the entries of an immutable multimap. It can be added to and built again, which changes none already built.
 *
 * @example
 * ImmutableListMultimap.builder<string, number>().put('a', 1).putAll('b', [2, 3]).build(); // {a=[1], b=[2, 3]}
 */
export class ImmutableMultimapBuilder<K, V, Built> {
  readonly #entries: Entry<K, V>[] = [];
  readonly #build: (entries: readonly Entry<K, V>[]) => Built;

  /** @internal */
  constructor(build: (entries: readonly Entry<K, V>[]) => Built) {
    this.#build = build;
  }

  get [Symbol.toStringTag](): string {
    return 'ImmutableMultimapBuilder';
  }

  put(key: K, value: V): this {
    return this.putAll([[key, value]]);
  }

  /** Puts `[key, value]` pairs, or values for one key. It puts none if one is refused. */
  putAll(entries: Iterable<readonly [K, V]>): this;
  putAll(key: K, values: Iterable<V>): this;
  putAll(...args: [Iterable<readonly [K, V]>] | [K, Iterable<V>]): this {
    if (args.length === 2) checkIterable(args[1], 'values');
    const entries = args.length === 2 ? Array.from(args[1], (value) => [args[0], value] as const) : args[0];
    for (const entry of copyEntries(entries)) this.#entries.push(entry);
    return this;
  }

  build(): Built {
    return this.#build(this.#entries);
  }
}
