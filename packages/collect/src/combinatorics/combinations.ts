import { checkInteger } from '@psidium/internal';
import { listText } from '../core/list-text';
import { binomial } from './counting';
import { Space } from './space';
import { Subset } from './subset';
import { SetOfSubsets, type SubsetSpace } from './subset-space';
import { Universe } from './universe';

/**
 * Every subset of `k` elements, in Guava's order, which is their order in the power set. The input is copied once,
 * and repeats in it are dropped. `k` is from 0 to the number of elements. Look a subset up with any set, or with an
 * array of its elements.
 *
 * @example
 * [...combinations(['a', 'b', 'c'], 2)].join(' '); // '[a, b] [a, c] [b, c]'
 */
export function combinations<T>(set: Iterable<T>, k: number): SubsetSpace<T> {
  const universe = new Universe(set);
  const { items } = universe;
  checkInteger(k, 'k', 0, items.length);
  const size = binomial(items.length, k);

  function positionsAt(rank: bigint): number[] {
    const positions = Array.from({ length: k }, (_, slot) => slot);
    if (rank === 0n) return positions;
    descend(items.length, k, size, (position, slot, without) => {
      if (rank < without) return false;
      rank -= without;
      positions[slot] = position;
      return true;
    });
    return positions;
  }

  function walk(rank: bigint): () => Subset<T> {
    const positions = positionsAt(rank);
    return () => {
      const elements = new Array<T>(k);
      for (let slot = 0; slot < k; slot++) elements[slot] = items[positions[slot] as number] as T;
      // The lowest position with room moves up, and those below it go back to the start.
      let slot = 0;
      for (; slot < k - 1 && (positions[slot] as number) + 1 === positions[slot + 1]; slot++)
        positions[slot] = slot;
      if (k > 0) positions[slot] = (positions[slot] as number) + 1;
      return new Subset(universe, elements);
    };
  }

  function find(subset: unknown): bigint | undefined {
    const positions = universe.positionsOf(subset);
    if (positions?.length !== k) return undefined;
    let rank = 0n;
    descend(items.length, k, size, (position, slot, without) => {
      if (positions[slot] !== position) return false;
      rank += without;
      return true;
    });
    return rank;
  }

  const input = { items: Object.freeze([...items]), k };
  const text = (): string => `combinations(${listText(items)}, ${k})`;
  return new SetOfSubsets(new Space({ tag: 'Combinations', size, input, text, walk, find }), true);
}

/**
 * Asks of each position, from the highest down, whether it fills the highest empty slot. `without` counts the
 * combinations that pass it over, all of which come first. It stops when no choice is left.
 */
function descend(
  n: number,
  k: number,
  count: bigint,
  takes: (position: number, slot: number, without: bigint) => boolean,
): void {
  for (; k > 0 && k < n; n--) {
    const without = (count * BigInt(n - k)) / BigInt(n);
    if (takes(n - 1, k - 1, without)) {
      count -= without;
      k--;
    } else {
      count = without;
    }
  }
}
