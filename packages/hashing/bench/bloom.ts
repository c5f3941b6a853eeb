// Each library has its own hash, so results cannot be compared. All are sized for the same count and rate.
import {
  BloomFilter,
  byteArrayFunnel,
  integerFunnel,
  longFunnel,
  stringFunnel,
  type Funnel,
} from '@psidium/hashing';
import type { BenchCase, Contest } from '../../../scripts/bench/case';
import { makeKeys } from './inputs';

const INSERTIONS = 20_000;
const FPP = 0.01;

const keys = makeKeys(INSERTIONS * 1.5);
const members = keys.slice(0, INSERTIONS);
/** Half were put and half were not. */
const queries = keys.slice(INSERTIONS / 2);

interface Fillers {
  ours: () => BloomFilter<string>;
  bloomfilter: () => { test(key: string): boolean };
  mnemonist: () => { test(key: string): boolean };
  bloomFilters: () => { has(key: string): boolean };
}

/** For each library, a function that makes a new filter and fills it. Each has a loop of its own to optimise. */
async function loadFillers(): Promise<Fillers> {
  const bloomfilter = await import('bloomfilter');
  const mnemonist = await import('mnemonist');
  const bloomFilters = await import('bloom-filters');
  return {
    ours: () => {
      const filter = BloomFilter.create(stringFunnel(), INSERTIONS, FPP);
      for (const key of members) filter.put(key);
      return filter;
    },
    bloomfilter: () => {
      const filter = bloomfilter.BloomFilter.withTargetError(INSERTIONS, FPP);
      for (const key of members) filter.add(key);
      return filter;
    },
    mnemonist: () => {
      const filter = new mnemonist.BloomFilter({ capacity: INSERTIONS, errorRate: FPP });
      for (const key of members) filter.add(key);
      return filter;
    },
    bloomFilters: () => {
      const filter = bloomFilters.BloomFilter.create(INSERTIONS, FPP);
      for (const key of members) filter.add(key);
      return filter;
    },
  };
}

/** The peer takes only text, and is given the same items to convert, or else their text ready-made. */
function putCase<T>(
  kind: string,
  funnel: Funnel<T>,
  items: readonly T[],
  peerItems: readonly (string | number | bigint)[],
): BenchCase {
  return {
    name: `Bloom put, ${kind}`,
    batch: { operations: items.length },
    async setUp(): Promise<Contest> {
      const bloomfilter = await import('bloomfilter');
      const ours = (): unknown => {
        const filter = BloomFilter.create(funnel, INSERTIONS, FPP);
        for (const item of items) filter.put(item);
        return filter;
      };
      const run = (): unknown => {
        const filter = bloomfilter.BloomFilter.withTargetError(INSERTIONS, FPP);
        for (const item of peerItems) filter.add(item);
        return filter;
      };
      return { ours, peers: [{ name: 'bloomfilter', target: 1, agrees: false, run }] };
    },
  };
}

const integers = members.map((_, index) => index);
const longs = integers.map((index) => 2n ** 60n + BigInt(index));

export const bloomCases: readonly BenchCase[] = [
  {
    name: 'Bloom put',
    batch: { operations: members.length },
    async setUp(): Promise<Contest> {
      const fill = await loadFillers();
      return {
        ours: fill.ours,
        peers: [
          { name: 'bloomfilter', target: 1, agrees: false, run: fill.bloomfilter },
          { name: 'mnemonist', agrees: false, run: fill.mnemonist },
          { name: 'bloom-filters', agrees: false, run: fill.bloomFilters },
        ],
      };
    },
  },
  putCase('integers', integerFunnel(), integers, integers),
  putCase('longs', longFunnel(), longs, longs),
  putCase(
    'bytes',
    byteArrayFunnel(),
    members.map((key) => Buffer.from(key)),
    members,
  ),
  {
    name: 'Bloom mightContain',
    batch: { operations: queries.length },
    async setUp(): Promise<Contest> {
      const fill = await loadFillers();
      const [ours, first, second, third] = [
        fill.ours(),
        fill.bloomfilter(),
        fill.mnemonist(),
        fill.bloomFilters(),
      ];
      return {
        ours: () => queries.map((key) => ours.mightContain(key)),
        peers: [
          { name: 'bloomfilter', target: 1, agrees: false, run: () => queries.map((key) => first.test(key)) },
          { name: 'mnemonist', agrees: false, run: () => queries.map((key) => second.test(key)) },
          { name: 'bloom-filters', agrees: false, run: () => queries.map((key) => third.has(key)) },
        ],
      };
    },
  },
];
