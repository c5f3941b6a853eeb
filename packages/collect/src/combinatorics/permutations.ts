import { listText } from '../core/list-text';
import { copyItems } from './copy-items';
import { copyOf } from './copy-of';
import { fallingFactorial } from './counting';
import { findRank, toDigits } from './mixed-radix';
import { advance, insertItem, sweepsLeft } from './plain-changes';
import { Space } from './space';
import type { LazySpace } from './space-types';
import { Universe } from './universe';

/**
 * Every arrangement of the items, each a new array, in Guava's order: it starts with the input, and each differs from
 * the last by a swap of neighbours. Equal items are not merged, so there are always n! of them. `at`, `has` and
 * `indexOf` take O(n²).
 *
 * @example
 * [...permutations([1, 2, 3])].join(' '); // '1,2,3 1,3,2 3,1,2 3,2,1 2,3,1 2,1,3'
 */
export function permutations<T>(items: Iterable<T>): LazySpace<T[], readonly T[]> {
  const list = Object.freeze(copyItems(items, 'items'));
  const radices = list.map((_, item) => item + 1);

  function walk(rank: bigint): () => T[] {
    const digits = toDigits(rank, radices);
    const order: number[] = [];
    for (let item = 0; item < list.length; item++) insertItem(order, item, digits);
    const arrangement = order.map((item) => list[item] as T);
    return () => {
      const current = copyOf(arrangement);
      advance(digits, arrangement);
      return current;
    };
  }

  function find(arrangement: unknown, from: bigint): bigint | undefined {
    if (!Array.isArray(arrangement) || arrangement.length !== list.length) return undefined;
    const universe = new Universe(list);
    if (!universe.canDraw(arrangement, list)) return undefined;
    const [kinds, target] = [universe.kindsOf(list), universe.kindsOf(arrangement)];

    let order: number[] = [];
    return findRank(from, radices, (item, least, digits) => {
      order = order.filter((placed) => placed < item - 1);
      if (item > 0) insertItem(order, item - 1, digits);
      const placed = order.map((earlier) => kinds[earlier] as number);
      const gaps = openGaps(placed, kinds[item] as number, target);
      return (sweepsLeft(item, digits) ? gaps.reverse() : gaps).indexOf(true, least);
    });
  }

  const size = fallingFactorial(list.length, list.length);
  const text = (): string => `permutations(${listText(list)})`;
  return new Space({ tag: 'Permutations', size, input: { items: list }, text, walk, find });
}

/**
 * For each gap of `placed`, a subsequence of `target`: whether it is still one with `kind` put there. Any subsequence
 * can be completed, since the items to come may go anywhere.
 */
function openGaps(placed: readonly number[], kind: number, target: readonly number[]): boolean[] {
  // Where what follows each gap starts, at the latest.
  const ends = new Array<number>(placed.length + 1).fill(target.length);
  for (let gap = placed.length - 1; gap >= 0; gap--) {
    ends[gap] = target.lastIndexOf(placed[gap] as number, (ends[gap + 1] as number) - 1);
  }
  let start = 0;
  let next = target.indexOf(kind);
  return ends.map((end, gap) => {
    if (gap > 0) start = target.indexOf(placed[gap - 1] as number, start) + 1;
    if (next >= 0 && next < start) next = target.indexOf(kind, start);
    return next >= 0 && next < end;
  });
}
