import { cartesianProduct, combinations, listCombinations, permutations, powerSet } from '@psidium/collect';
import fastCartesian from 'fast-cartesian';
import { CartesianProduct, Combination, Permutation, PowerSet } from 'js-combinatorics';
import type { BenchCase } from '../../../scripts/bench/case';

type Members = Iterable<Iterable<number> | undefined>;

interface TheirSpace extends Members {
  readonly length: number | bigint;
  at(index: bigint): Iterable<number> | undefined;
}

const PEER = 'js-combinatorics';

function numbers(length: number): number[] {
  return Array.from({ length }, (_, at) => at + 1);
}

// The two are alike so that each sees the types of one contender only, as a loop in a program would.
function readOurs(members: Members): number {
  let sum = 0;
  for (const member of members) for (const element of member ?? []) sum += element;
  return sum;
}

function readTheirs(members: Members): number {
  let sum = 0;
  for (const member of members) for (const element of member ?? []) sum += element;
  return sum;
}

/** For some of the peer's classes this is faster than their iterators. */
function readTheirsByIndex(space: TheirSpace): number {
  let sum = 0;
  for (let index = 0n; index < space.length; index++)
    for (const element of space.at(index) ?? []) sum += element;
  return sum;
}

/** Makes a space, and reads every element of every member. The orders differ, so the sums are compared. */
function reading(
  name: string,
  operations: number,
  ours: () => Members,
  theirs: () => TheirSpace,
  target?: number,
): BenchCase {
  return {
    name,
    batch: { operations },
    setUp: () => ({
      ours: () => readOurs(ours()),
      peers: [
        { name: PEER, run: () => readTheirs(theirs()), target },
        { name: `${PEER}, by index`, run: () => readTheirsByIndex(theirs()), target },
      ],
    }),
  };
}

function choosing(n: number, k: number): BenchCase {
  const items = numbers(n);
  return {
    name: `listCombinations, ${k} of ${n}`,
    batch: { operations: listCombinations(items, k).size },
    setUp: () => ({
      ours: () => readOurs(listCombinations(items, k)),
      peers: [{ name: PEER, run: () => readTheirs(new Combination(items, k)), target: 1 }],
    }),
  };
}

function listing(axisCount: number): BenchCase {
  const axes = Array.from({ length: axisCount }, () => numbers(10));
  return {
    name: `cartesianProduct toArray, ${axisCount} axes of 10`,
    batch: { operations: 10 ** axisCount },
    setUp: () => ({
      ours: () => cartesianProduct(...axes).toArray(),
      peers: [{ name: 'fast-cartesian', run: () => fastCartesian(axes), target: 1 }],
    }),
  };
}

const AXES = [numbers(10), numbers(10), numbers(10), numbers(10)];

export const combinatoricsCases: BenchCase[] = [
  reading(
    'cartesianProduct, 4 axes of 10',
    10 ** 4,
    () => cartesianProduct(...AXES),
    () => new CartesianProduct(...AXES),
    5,
  ),
  reading(
    'powerSet of 16',
    2 ** 16,
    () => powerSet(numbers(16)),
    () => new PowerSet(numbers(16)),
    5,
  ),
  reading(
    'combinations, 5 of 20',
    15_504,
    () => combinations(numbers(20), 5),
    () => new Combination(numbers(20), 5),
  ),
  reading(
    'permutations of 7',
    5040,
    () => permutations(numbers(7)),
    () => new Permutation(numbers(7)),
  ),
  listing(4),
  listing(5),
  choosing(20, 5),
  choosing(31, 5),
];
