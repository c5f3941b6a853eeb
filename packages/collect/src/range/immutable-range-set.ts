import {
  BY_FACTORY,
  checkByFactory,
  checkIterable,
  clonedContents,
  hashOfList,
  hasTag,
} from '@psidium/internal';
import type { ReadonlySetView } from '../core/unsorted-set-views';
import { ImmutableSetBuilder } from '../immutable/immutable-set-builder';
import { ImmutableValue } from '../immutable/immutable-value';
import { checkDisjoint } from './disjoint';
import { isRange, Range } from './range';
import type { RangeJSON, RangeJSONOptions } from './range-json';
import { optionsOf, type RangeCollectionOptions } from './range-options';
import { RangeSet } from './range-set';

/**
 * A {@link RangeSet} that never changes. It compares by value, so it can be an element or a key. A copy of another
 * range set has that one's options, unless it is given its own.
 *
 * @example
 * const open = ImmutableRangeSet.of(Range.closedOpen(9, 12), Range.closedOpen(13, 17));
 * open.difference([Range.atLeast(16)]).toString(); // '[[9..12), [13..16)]'
 */
export class ImmutableRangeSet<T> extends ImmutableValue<Range<T>, RangeJSON[]> {
  readonly #set: RangeSet<T>;

  private constructor(token: object, set: RangeSet<T>) {
    checkByFactory(token, 'ImmutableRangeSet.of, copyOf, unionOf or builder');
    super(set, () => hashOfList([...set]));
    this.#set = set;
    Object.freeze(this);
  }

  /** As `copyOf`, in the order that the first range has. An empty range is left out. */
  static of<T>(...ranges: Range<T>[]): ImmutableRangeSet<T> {
    const filled = ranges.filter((range) => !(isRange(range) && range.isEmpty()));
    return ImmutableRangeSet.copyOf(filled, { comparator: isRange(ranges[0]) ? ranges[0].order : undefined });
  }

  /** Joins ranges that touch, and refuses those that overlap or are empty. Returns an `ImmutableRangeSet` as it is. */
  static copyOf<T>(ranges: Iterable<Range<T>>, options?: RangeCollectionOptions<T>): ImmutableRangeSet<T> {
    if (options === undefined && isImmutableRangeSet<T>(ranges)) return ranges;
    if (clonedContents(ranges)) return ImmutableRangeSet.unionOf(ranges, options);
    checkIterable(ranges, 'ranges');
    const [list, chosen] = [[...ranges], options ?? optionsOf<T>(ranges)];
    checkDisjoint(list, chosen);
    return ImmutableRangeSet.unionOf(list, chosen);
  }

  /** The values that are in any of the ranges, which may overlap. */
  static unionOf<T>(
    ranges: Iterable<Range<T>>,
    options: RangeCollectionOptions<T> = optionsOf(ranges),
  ): ImmutableRangeSet<T> {
    return new ImmutableRangeSet(BY_FACTORY, new RangeSet(ranges, options));
  }

  /** Reads what `toJSON()` writes, given the options that JSON cannot hold. It refuses what `copyOf` does. */
  static fromJSON<T>(
    json: readonly RangeJSON[],
    options?: RangeCollectionOptions<T> & RangeJSONOptions<T>,
  ): ImmutableRangeSet<T> {
    checkIterable(json, 'json');
    const ranges = Array.from(json, (range) => Range.fromJSON(range, options));
    return ImmutableRangeSet.copyOf(ranges, options);
  }

  /** Its `build` refuses what `copyOf` does. */
  static builder<T>(
    options?: RangeCollectionOptions<T>,
  ): ImmutableSetBuilder<Range<T>, ImmutableRangeSet<T>> {
    return new ImmutableSetBuilder((ranges) => ImmutableRangeSet.copyOf(ranges, options));
  }

  get [Symbol.toStringTag](): 'ImmutableRangeSet' {
    return 'ImmutableRangeSet';
  }

  /** @internal */
  get rangeOptions(): RangeCollectionOptions<T> {
    return this.#set.rangeOptions;
  }

  /** Whether a range contains `value`. A value with no place in the order, such as `NaN`, is refused. */
  has(value: T): boolean {
    return this.#set.has(value);
  }

  /** The range that contains `value`, if any does. */
  rangeContaining(value: T): Range<T> | undefined {
    return this.#set.rangeContaining(value);
  }

  /** Whether any value is in both. Touching is not enough. */
  intersects(range: Range<T>): boolean {
    return this.#set.intersects(range);
  }

  /** Whether one of the ranges encloses `range`. */
  encloses(range: Range<T>): boolean {
    return this.#set.encloses(range);
  }

  /** Whether `encloses` holds for each range, such as another range set's. */
  enclosesAll(ranges: Iterable<Range<T>>): boolean {
    return this.#set.enclosesAll(ranges);
  }

  /** The least range that encloses them all, or `undefined` if there are none. */
  span(): Range<T> | undefined {
    return this.#set.span();
  }

  /** All other values. It shares this set's ranges. */
  complement(): ImmutableRangeSet<T> {
    return new ImmutableRangeSet(BY_FACTORY, this.#set.complement());
  }

  /** The part within `view`. It shares this set's ranges. */
  subRangeSet(view: Range<T>): ImmutableRangeSet<T> {
    return new ImmutableRangeSet(BY_FACTORY, this.#set.subRangeSet(view));
  }

  /** A new set of the values that are here or in any of `ranges`, such as another range set's. */
  union(ranges: Iterable<Range<T>>): ImmutableRangeSet<T> {
    return new ImmutableRangeSet(BY_FACTORY, this.#set.copy().addAll(ranges));
  }

  /** A new set of the values that are here and in one of `ranges`. */
  intersection(ranges: Iterable<Range<T>>): ImmutableRangeSet<T> {
    return this.difference(new RangeSet(ranges, this.rangeOptions).complement());
  }

  /** A new set of the values that are here and in none of `ranges`. */
  difference(ranges: Iterable<Range<T>>): ImmutableRangeSet<T> {
    return new ImmutableRangeSet(BY_FACTORY, this.#set.copy().removeAll(ranges));
  }

  asRanges(): ReadonlySetView<Range<T>> {
    return this.#set.asRanges();
  }

  /** `asRanges()` from the highest down. */
  asDescendingSetOfRanges(): ReadonlySetView<Range<T>> {
    return this.#set.asDescendingSetOfRanges();
  }
}

function isImmutableRangeSet<T>(value: unknown): value is ImmutableRangeSet<T> {
  return hasTag(value, 'ImmutableRangeSet');
}
