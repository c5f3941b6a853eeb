import type * as Collect from '@psidium/collect';
import { replay, type Replay } from '../replay';
import { orRefused } from './or-refused';

type Bounds = [number, Collect.BoundType, number, Collect.BoundType];
type ViewStep = ['none' | 'descending' | 'head' | 'tail' | 'sub', ...Bounds];

/** A table whose rows end in Guava's `answers`. */
function asking(table: string, ask: (row: never) => unknown[]): Replay {
  return replay(`collect/${table}`, (row: { answers: unknown[] }) => [ask(row as never), row.answers]);
}

function viewOf(
  multiset: Collect.TreeMultiset<number>,
  [kind, from, fromType, to, toType]: ViewStep,
): Collect.TreeMultiset<number> {
  if (kind === 'descending') return multiset.descendingMultiset();
  if (kind === 'head') return multiset.headMultiset(to, toType);
  if (kind === 'tail') return multiset.tailMultiset(from, fromType);
  return kind === 'sub' ? multiset.subMultiset(from, fromType, to, toType) : multiset;
}

/** Guava's answers about the values and spaces below, put to `collect`: the built package, or its source. */
export function valueReplays(collect: typeof Collect): Replay[] {
  const { ImmutableRangeSet, Range } = collect;
  const toRanges = (list: Bounds[]): Collect.Range<number>[] => list.map((bounds) => Range.range(...bounds));
  const withInverse = (map: { toString(): string; inverse(): { toString(): string } }): string =>
    `${map.toString()} ${map.inverse().toString()}`;

  return [
    replay('collect/ordered-permutations', ({ items, ...guava }: { items: number[] }) => [
      {
        natural: collect.orderedPermutations(items).toArray(),
        reverse: collect.orderedPermutations(items, collect.reversed()).toArray(),
      },
      guava,
    ]),
    asking('spaces-as-sets', ({ a, b }: { a: number[]; b: number[] }) => {
      const [first, second] = [collect.powerSet(a), collect.powerSet(b)];
      const singles = collect.filterSet(first, (subset) => subset.size === 1);
      return [
        first.equals(second),
        collect.intersection(first, second).toString(),
        collect.difference(first, second).toString(),
        singles.toString(),
        collect.combinations(b, 1).equals(singles),
        collect.cartesianProductOf([a, b]).asSet(),
        collect.cartesianProduct(a, b).equals(collect.cartesianProduct(b, a)),
      ];
    }),
    asking(
      'tree-multisets',
      ({ items, steps, probe }: { items: number[]; steps: ViewStep[]; probe: number }) => {
        const whole = new collect.TreeMultiset(items);
        const view = steps.reduce(viewOf, whole);
        const read: unknown[] = [
          view.toString(),
          view.size,
          view.count(probe),
          view.rank(probe),
          view.higher(probe),
          view.lastEntry(),
        ];
        read.push(orRefused(() => view.add(probe, 2) === view));
        view.pollFirstEntry();
        read.push(whole.toString());
        view.clear();
        return [...read, `${whole.size} ${whole.toString()}`];
      },
    ),
    asking('contiguous-sets', ({ range, probe }: { range: Bounds; probe: number }) => {
      const set = collect.ContiguousSet.create(Range.range(...range), collect.DiscreteDomain.integers());
      return [
        ...[set.toString(), set.size, set.has(probe)],
        ...[set.lower(probe), set.floor(probe), set.ceiling(probe), set.higher(probe)],
        ...[set.headSet(probe), set.tailSet(probe, false), set.subSet(probe, probe + 2)].map(String),
        ...[set.descendingSet().headSet(probe, true), set.descendingSet().higher(probe)],
      ];
    }),
    asking('immutable-multis', ({ cells }: { cells: [number, number, number][] }) => {
      const entries = cells.map(([key, value]) => [key, value] as const);
      const lists = collect.ImmutableListMultimap.copyOf(entries);
      const sorted = { rowComparator: collect.naturalOrder(), columnComparator: collect.naturalOrder() };
      return [
        withInverse(lists),
        withInverse(collect.ImmutableSetMultimap.copyOf(entries)),
        collect.ImmutableMultiset.copyOf(lists.values()).toString(),
        orRefused(() => withInverse(collect.ImmutableBiMap.copyOf(entries))),
        orRefused(() => new collect.Table(collect.ImmutableTable.copyOf(cells), sorted).toString()),
      ];
    }),
    asking('immutable-ranges', ({ a, b }: { a: Bounds[]; b: Bounds[] }) => {
      const [first, second] = [
        ImmutableRangeSet.unionOf(toRanges(a)),
        ImmutableRangeSet.unionOf(toRanges(b)),
      ];
      const entries = toRanges(a).map((range, at) => [range, at] as const);
      return [
        orRefused(() => ImmutableRangeSet.copyOf(toRanges(a)).toString()),
        ...[
          first.complement(),
          first.union(second),
          first.intersection(second),
          first.difference(second),
        ].map(String),
        orRefused(() => collect.ImmutableRangeMap.copyOf(entries).asMapOfRanges().toString()),
      ];
    }),
  ];
}
