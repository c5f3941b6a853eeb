import { IntervalTree } from '@flatten-js/interval-tree';
import { Range, RangeMultimap } from '@psidium/collect';
import type { BenchCase } from '../../../scripts/bench/case';
import { randomNumbers } from './random-numbers';

const PEER = '@flatten-js/interval-tree';
const QUERIES = 10_000;

type Interval = [number, number];

/** Closed intervals, as the peer's are, such that about five hold any one point. */
function intervalsOf(count: number, size: number): Interval[] {
  const numbers = randomNumbers(count * 2);
  return Array.from({ length: count }, (_, at) => {
    const start = Math.floor((numbers[2 * at] as number) * size * 100);
    return [start, start + Math.floor((numbers[2 * at + 1] as number) * 1000)];
  });
}

function fillOurs(intervals: Interval[]): RangeMultimap<number, number> {
  const multimap = new RangeMultimap<number, number>();
  intervals.forEach(([start, end], at) => multimap.put(Range.closed(start, end), at + 1));
  return multimap;
}

function fillTheirs(intervals: Interval[]): IntervalTree<number> {
  const tree = new IntervalTree<number>();
  intervals.forEach((interval, at) => tree.insert(interval, at + 1));
  return tree;
}

function casesOf(size: number): BenchCase[] {
  const suffix = `${size.toLocaleString('en-US')} ranges`;
  const querying = (
    name: string,
    ours: (multimap: RangeMultimap<number, number>, query: Interval) => unknown[],
    theirs: (tree: IntervalTree<number>, query: Interval) => unknown[],
  ): BenchCase => ({
    name: `RangeMultimap ${name}, ${suffix}`,
    batch: { operations: QUERIES },
    rounds: 9,
    setUp() {
      const intervals = intervalsOf(size + QUERIES, size);
      const queries = intervals.splice(size);
      const [multimap, tree] = [fillOurs(intervals), fillTheirs(intervals)];
      return {
        ours: () => queries.map((query) => ours(multimap, query).length),
        peers: [{ name: PEER, run: () => queries.map((query) => theirs(tree, query).length), target: 1.5 }],
      };
    },
  });
  return [
    {
      name: `RangeMultimap put, ${suffix}`,
      batch: { operations: size },
      rounds: 7,
      setUp() {
        const intervals = intervalsOf(size, size);
        return {
          ours: () => fillOurs(intervals).isEmpty(),
          peers: [{ name: PEER, run: () => fillTheirs(intervals).isEmpty(), target: 1.5 }],
        };
      },
    },
    querying(
      'get',
      (multimap, [point]) => multimap.get(point),
      (tree, [point]) => tree.search([point, point]),
    ),
    querying(
      'overlapping',
      (multimap, [start, end]) => multimap.overlapping(Range.closed(start, end)),
      (tree, query) => tree.search(query),
    ),
  ];
}

export const rangeCases: readonly BenchCase[] = [10_000, 100_000].flatMap(casesOf);
