import { BY_FACTORY, checkByFactory, clonedContents, hashOfList, hasTag } from '@psidium/internal';
import { forEachEntry } from '../core/for-each-entry';
import type { ReadonlyMapView } from '../core/unsorted-map-views';
import { ImmutableMapBuilder } from '../immutable/immutable-map-builder';
import { ImmutableValue } from '../immutable/immutable-value';
import { copyEntries, pairUp, type KeysAndValues } from '../immutable/inputs';
import { checkDisjoint } from './disjoint';
import { isRange, Range } from './range';
import type { RangeJSON, RangeJSONOptions } from './range-json';
import { RangeMap } from './range-map';
import { optionsOf, type RangeCollectionOptions } from './range-options';

/**
 * A {@link RangeMap} that never changes. Ranges that overlap or are empty are refused by name. It compares by value, so
 * it can be an element or a key. A copy of another range map has that one's options, unless it is given its own.
 *
 * @example
 * ImmutableRangeMap.of(Range.lessThan(50), 'fail', Range.atLeast(50), 'pass').get(64); // 'pass'
 */
export class ImmutableRangeMap<K, V> extends ImmutableValue<[Range<K>, V], [RangeJSON, V][]> {
  readonly #map: RangeMap<K, V>;

  private constructor(token: object, map: RangeMap<K, V>) {
    checkByFactory(token, 'ImmutableRangeMap.of, copyOf or builder');
    super(map, () => hashOfList([...map].flat()));
    this.#map = map;
    Object.freeze(this);
  }

  /** Takes each range followed by its value, in the order that the first range has. For more than ten, use `copyOf`. */
  static of<K, V>(...rangesAndValues: KeysAndValues<Range<K>, V>): ImmutableRangeMap<K, V> {
    const [first] = rangesAndValues;
    return ImmutableRangeMap.copyOf(pairUp(rangesAndValues), {
      comparator: isRange<K>(first) ? first.order : undefined,
    });
  }

  /** Takes a range map or `[range, value]` pairs. Returns an `ImmutableRangeMap` as it is. */
  static copyOf<K, V>(
    entries: Iterable<readonly [Range<K>, V]>,
    options?: RangeCollectionOptions<K>,
  ): ImmutableRangeMap<K, V> {
    if (options === undefined && isImmutableRangeMap<K, V>(entries)) return entries;
    if (clonedContents(entries)) return new ImmutableRangeMap(BY_FACTORY, new RangeMap(entries, options));
    const [list, chosen] = [copyEntries(entries), options ?? optionsOf<K>(entries)];
    checkDisjoint(
      list.map(([range]) => range),
      chosen,
    );
    return new ImmutableRangeMap(BY_FACTORY, new RangeMap(list, chosen));
  }

  /** Reads what `toJSON()` writes, given the options that JSON cannot hold. It refuses what `copyOf` does. */
  static fromJSON<K, V>(
    json: readonly (readonly [RangeJSON, V])[],
    options?: RangeCollectionOptions<K> & RangeJSONOptions<K>,
  ): ImmutableRangeMap<K, V> {
    const entries: [Range<K>, V][] = [];
    forEachEntry(json, (range, value) => entries.push([Range.fromJSON(range, options), value]));
    return ImmutableRangeMap.copyOf(entries, options);
  }

  /** Its `build` refuses what `copyOf` does. With `buildKeepingLast`, a later range cuts back those that it overlaps. */
  static builder<K, V>(
    options?: RangeCollectionOptions<K>,
  ): ImmutableMapBuilder<Range<K>, V, ImmutableRangeMap<K, V>> {
    return new ImmutableMapBuilder((entries, keepsLast) =>
      keepsLast
        ? new ImmutableRangeMap(BY_FACTORY, new RangeMap(entries, options))
        : ImmutableRangeMap.copyOf(entries, options),
    );
  }

  get [Symbol.toStringTag](): 'ImmutableRangeMap' {
    return 'ImmutableRangeMap';
  }

  /** @internal */
  get rangeOptions(): RangeCollectionOptions<K> {
    return this.#map.rangeOptions;
  }

  /** Whether a range contains `key`. */
  has(key: K): boolean {
    return this.#map.has(key);
  }

  /** The value of the range that contains `key`. A key with no place in the order, such as `NaN`, is refused. */
  get(key: K): V | undefined {
    return this.#map.get(key);
  }

  /** The range that contains `key`, with its value. */
  getEntry(key: K): [Range<K>, V] | undefined {
    return this.#map.getEntry(key);
  }

  /** The least range that encloses them all, or `undefined` if there are none. */
  span(): Range<K> | undefined {
    return this.#map.span();
  }

  /** The part within `view`. It shares this map's entries. */
  subRangeMap(view: Range<K>): ImmutableRangeMap<K, V> {
    return new ImmutableRangeMap(BY_FACTORY, this.#map.subRangeMap(view));
  }

  /** A map whose keys are the ranges. */
  asMapOfRanges(): ReadonlyMapView<Range<K>, V> {
    return this.#map.asMapOfRanges();
  }

  /** `asMapOfRanges()` from the highest down. */
  asDescendingMapOfRanges(): ReadonlyMapView<Range<K>, V> {
    return this.#map.asDescendingMapOfRanges();
  }
}

function isImmutableRangeMap<K, V>(value: unknown): value is ImmutableRangeMap<K, V> {
  return hasTag(value, 'ImmutableRangeMap');
}
