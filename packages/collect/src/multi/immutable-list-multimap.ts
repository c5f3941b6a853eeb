import { BY_FACTORY, checkByFactory, hashOfList, hasTag } from '@psidium/internal';
import { pairUp, type KeysAndValues } from '../immutable/inputs';
import { ImmutableMultimap, ImmutableMultimapBuilder } from './immutable-multimap';
import { ListMultimap } from './list-multimap';

/**
 * A {@link ListMultimap} that never changes. It compares by value, so it can be an element or a key.
 *
 * @example
 * ImmutableListMultimap.of('a', 1, 'b', 2, 'a', 1).toString(); // '{a=[1, 1], b=[2]}'
 */
export class ImmutableListMultimap<K, V> extends ImmutableMultimap<K, V, readonly V[]> {
  private constructor(token: object, entries: Iterable<readonly [K, V]>) {
    checkByFactory(token, 'ImmutableListMultimap.of, copyOf or builder');
    super(new ListMultimap(entries), hashOfList);
  }

  /** Takes each key followed by its value. For more than ten, use `copyOf`. */
  static of<K, V>(...keysAndValues: KeysAndValues<K, V>): ImmutableListMultimap<K, V> {
    return ImmutableListMultimap.copyOf(pairUp(keysAndValues));
  }

  /** Takes a multimap or `[key, value]` pairs, such as `toJSON()` writes. Returns one of its own class as it is. */
  static copyOf<K, V>(entries: Iterable<readonly [K, V]>): ImmutableListMultimap<K, V> {
    if (isImmutableListMultimap<K, V>(entries)) return entries;
    return new ImmutableListMultimap(BY_FACTORY, entries);
  }

  static builder<K, V>(): ImmutableMultimapBuilder<K, V, ImmutableListMultimap<K, V>> {
    return new ImmutableMultimapBuilder((entries) => ImmutableListMultimap.copyOf(entries));
  }

  get [Symbol.toStringTag](): 'ImmutableListMultimap' {
    return 'ImmutableListMultimap';
  }

  inverse(): ImmutableListMultimap<V, K> {
    return ImmutableListMultimap.copyOf(Array.from(this, ([key, value]) => [value, key] as const));
  }
}

function isImmutableListMultimap<K, V>(value: unknown): value is ImmutableListMultimap<K, V> {
  return hasTag(value, 'ImmutableListMultimap');
}
