import {
  arrangements,
  cartesianProduct,
  cartesianProductOf,
  combinations,
  comparing,
  ContiguousSet,
  filterSet,
  greatestOf,
  ImmutableBiMap,
  ImmutableListMultimap,
  ImmutableRangeMap,
  ImmutableSet,
  ImmutableSortedMap,
  ImmutableSortedSet,
  intersection,
  MinMaxPriorityQueue,
  Multiset,
  powerSet,
  Range,
  RangeMultimap,
  reversed,
  TreeMultiset,
  type CombinatorialSpace,
  type ImmutableMap,
  type Subset,
} from '@psidium/collect';
import { expectTypeOf } from 'vitest';

expectTypeOf(cartesianProductOf([new Set([1]), new Set(['a'])]).toArray()).toEqualTypeOf<
  [number, string][]
>();
expectTypeOf(cartesianProductOf([[1], [2]] as number[][]).toArray()).toEqualTypeOf<number[][]>();
expectTypeOf(cartesianProductOf(new Set([[1]])).toArray()).toEqualTypeOf<number[][]>();
expectTypeOf(cartesianProductOf({ size: ['S', 'L'] as const, wide: [true] }).toArray()).toEqualTypeOf<
  { size: 'S' | 'L'; wide: boolean }[]
>();
// @ts-expect-error -- an axis is iterable
cartesianProductOf({ size: 1 });
// @ts-expect-error -- a list of axes is of iterables
cartesianProductOf([1, 2]);
expectTypeOf(cartesianProduct([new Set([1])]).toArray()).toEqualTypeOf<[Set<number>][]>();
export const tuples: ReadonlySet<readonly [number, string]> = cartesianProduct([1], ['a']).asSet();
export const space: CombinatorialSpace<number[]> = arrangements([1], 1);

export const subsets: ReadonlySet<ReadonlySet<number>> = powerSet([1]).slice(1);
expectTypeOf([...filterSet(powerSet([1]), (subset) => subset.size > 0)]).toEqualTypeOf<Subset<number>[]>();
expectTypeOf([...intersection(combinations([1], 1), subsets)]).toEqualTypeOf<Subset<number>[]>();

export const sets: ImmutableSet<number>[] = [ImmutableSortedSet.of(1), ContiguousSet.closed(1, 2)];
export const maps: ImmutableMap<number, string>[] = [
  ImmutableSortedMap.of(1, 'a'),
  ImmutableBiMap.of(1, 'a'),
];
// @ts-expect-error -- not the other way round
export const sorted: ImmutableSortedSet<number> = ImmutableSet.of(1);
// @ts-expect-error -- a view is still not immutable
export const view: ImmutableSet<number> = filterSet(ImmutableSet.of(1), () => true);
expectTypeOf(ImmutableListMultimap.of('a', 1).inverse().get(1)).toEqualTypeOf<readonly string[]>();
expectTypeOf(ImmutableRangeMap.of(Range.closed(1, 2), 'a', Range.atLeast(3), 'b')).toEqualTypeOf<
  ImmutableRangeMap<number, string>
>();

expectTypeOf(Range.closedOpen(1, 2).lowerEndpoint()).toEqualTypeOf<number>();
expectTypeOf(Range.singleton('a').upperBoundType()).toEqualTypeOf<'open' | 'closed'>();
expectTypeOf(Range.atLeast(1).upperEndpoint()).toEqualTypeOf<number | undefined>();
expectTypeOf([Range.closed(1, 2), Range.atLeast(1)].map((range) => range.upperEndpoint())).toEqualTypeOf<
  (number | undefined)[]
>();
export function lengthOf<R extends Range<number>>(range: Range<number>, generic: R): number {
  expectTypeOf(generic.lowerEndpoint()).toEqualTypeOf<number | undefined>();
  return range.isBounded() ? range.upperEndpoint() - range.lowerEndpoint() : Number(range.hasLowerBound());
}
// What begins as a bounded range takes any other.
export let window = Range.closed(1, 2);
window = window.span(Range.atLeast(1));
[Range.closed(1, 2)].push(Range.all());

expectTypeOf(new RangeMultimap([[Range.closed(1, 2), 'a']]).get(1)).toEqualTypeOf<string[]>();
expectTypeOf(new MinMaxPriorityQueue([1], { comparator: reversed() }).pollFirst()).toEqualTypeOf<
  number | undefined
>();
export const multiset: Multiset<number> = new TreeMultiset([1], reversed());
expectTypeOf(
  greatestOf(
    new Multiset(['a']).entries(),
    10,
    comparing(([, count]) => count),
  ),
).toEqualTypeOf<[string, number][]>();
