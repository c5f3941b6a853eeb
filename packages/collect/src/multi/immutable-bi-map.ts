/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the class has all that an ImmutableMap has */
import {
  AbstractMap,
  BY_FACTORY,
  checkByFactory,
  describeElement,
  hasTag,
  invalidValue,
} from '@psidium/internal';
import { HashMap } from '../hash/hash-map';
import { ImmutableMap } from '../immutable/immutable-map';
import { ImmutableMapBuilder } from '../immutable/immutable-map-builder';
import type { ImmutableSet } from '../immutable/immutable-set';
import { pairUp, type KeysAndValues } from '../immutable/inputs';

/**
 * An {@link ImmutableMap} whose values are unique too, so that it can be read in both directions. A repeated key or
 * value is refused by name.
 *
 * @example
 * ImmutableBiMap.of('http', 80, 'https', 443).inverse().get(443); // 'https'
 */
export class ImmutableBiMap<K, V> extends AbstractMap<K, V> {
  readonly #map: ImmutableMap<K, V>;
  readonly #inverse: ImmutableBiMap<V, K>;

  private constructor(token: object, map: ImmutableMap<K, V>, inverse?: ImmutableBiMap<V, K>) {
    super();
    checkByFactory(token, 'ImmutableBiMap.of, copyOf or builder');
    this.#map = map;
    this.#inverse = inverse ?? new ImmutableBiMap(token, invert(map), this);
    Object.freeze(this);
  }

  /** Takes each key followed by its value. For more than ten, use `copyOf`. */
  static of<K, V>(...keysAndValues: KeysAndValues<K, V>): ImmutableBiMap<K, V> {
    return ImmutableBiMap.copyOf(pairUp(keysAndValues));
  }

  /** Takes a map or `[key, value]` pairs, such as `toJSON()` writes. Returns an `ImmutableBiMap` as it is. */
  static copyOf<K, V>(entries: Iterable<readonly [K, V]>): ImmutableBiMap<K, V> {
    if (isImmutableBiMap<K, V>(entries)) return entries;
    return new ImmutableBiMap(BY_FACTORY, ImmutableMap.copyOf(entries));
  }

  static builder<K, V>(): ImmutableMapBuilder<K, V, ImmutableBiMap<K, V>> {
    return new ImmutableMapBuilder((entries, merge) =>
      ImmutableBiMap.copyOf(ImmutableMap.merging(entries, merge)),
    );
  }

  /** It is `'ImmutableBiMap'`. No type but `any` is both that and the tag of an `ImmutableMap`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as above
  get [Symbol.toStringTag](): any {
    return 'ImmutableBiMap';
  }

  get size(): number {
    return this.#map.size;
  }

  has(key: K): boolean {
    return this.#map.has(key);
  }

  containsValue(value: V): boolean {
    return this.#inverse.has(value);
  }

  get(key: K): V | undefined {
    return this.#map.get(key);
  }

  entries(): MapIterator<[K, V]> {
    return this.#map.entries();
  }

  override keys(): MapIterator<K> {
    return this.#map.keys();
  }

  override values(): MapIterator<V> {
    return this.#map.values();
  }

  /** The keys as a set, which is made on the first call. */
  keySet(): ImmutableSet<K> {
    return this.#map.keySet();
  }

  /** The map from values to keys, in the same order. */
  inverse(): ImmutableBiMap<V, K> {
    return this.#inverse;
  }

  /** Agrees with `equals`. It is not for storing. */
  hashCode(): number {
    return this.#map.hashCode();
  }
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it adds a supertype
export interface ImmutableBiMap<K, V> extends ImmutableMap<K, V> {}

function invert<K, V>(map: ImmutableMap<K, V>): ImmutableMap<V, K> {
  const keys = new HashMap<V, K>();
  for (const [key, value] of map) {
    if (keys.has(value)) {
      const owners = `${describeElement(keys.get(value))} and ${describeElement(key)}`;
      throw invalidValue(`values must be distinct, got ${describeElement(value)} for both ${owners}`);
    }
    keys.set(value, key);
  }
  return ImmutableMap.copyOf(keys);
}

function isImmutableBiMap<K, V>(value: unknown): value is ImmutableBiMap<K, V> {
  return hasTag(value, 'ImmutableBiMap');
}
