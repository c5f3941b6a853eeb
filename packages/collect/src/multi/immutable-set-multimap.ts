import { BY_FACTORY, checkByFactory, hashOfUnordered, hasTag } from '@psidium/internal';
import type { ReadonlySetView } from '../core/unsorted-set-views';
import { pairUp, type KeysAndValues } from '../immutable/inputs';
import { ImmutableMultimap, ImmutableMultimapBuilder } from './immutable-multimap';
import { SetMultimap } from './set-multimap';

/**
 * A {@link SetMultimap} that never changes. It compares by value, so it can be an element or a key.
 *
 * @example
 * ImmutableSetMultimap.of('a', 1, 'b', 2, 'a', 1).toString(); // '{a=[1], b=[2]}'
 */
export class ImmutableSetMultimap<K, V> extends ImmutableMultimap<K, V, ReadonlySetView<V>> {
  private constructor(token: object, entries: Iterable<readonly [K, V]>) {
    checkByFactory(token, 'ImmutableSetMultimap.of, copyOf or builder');
    super(new SetMultimap(entries), hashOfUnordered);
  }

  /** Takes each key followed by its value. For more than ten, use `copyOf`. */
  static of<K, V>(...keysAndValues: KeysAndValues<K, V>): ImmutableSetMultimap<K, V> {
    return ImmutableSetMultimap.copyOf(pairUp(keysAndValues));
  }

  /** Takes a multimap or `[key, value]` pairs, such as `toJSON()` writes. Returns one of its own class as it is. */
  static copyOf<K, V>(entries: Iterable<readonly [K, V]>): ImmutableSetMultimap<K, V> {
    if (isImmutableSetMultimap<K, V>(entries)) return entries;
    return new ImmutableSetMultimap(BY_FACTORY, entries);
  }

  static builder<K, V>(): ImmutableMultimapBuilder<K, V, ImmutableSetMultimap<K, V>> {
    return new ImmutableMultimapBuilder((entries) => ImmutableSetMultimap.copyOf(entries));
  }

  get [Symbol.toStringTag](): 'ImmutableSetMultimap' {
    return 'ImmutableSetMultimap';
  }

  inverse(): ImmutableSetMultimap<V, K> {
    return ImmutableSetMultimap.copyOf(Array.from(this, ([key, value]) => [value, key] as const));
  }
}

function isImmutableSetMultimap<K, V>(value: unknown): value is ImmutableSetMultimap<K, V> {
  return hasTag(value, 'ImmutableSetMultimap');
}
