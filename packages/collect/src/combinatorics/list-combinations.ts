import { areEqual, checkInteger, checkKeys, checkType, limitExceeded } from '@psidium/internal';
import { listText } from '../core/list-text';
import { copyItems } from './copy-items';
import { copyOf } from './copy-of';
import { binomial } from './counting';
import { raiseToFit } from './mixed-radix';
import { Space } from './space';
import type { LazySpace } from './space-types';

export interface ListCombinationsOptions {
  /** Whether an item may be chosen more than once. `k` may then be up to 2^20. */
  readonly repetition?: boolean | undefined;
}

/**
 * Every choice of `k` items, each a new array in the order of the input. They come in the order of Python's
 * `itertools.combinations`, or with `repetition` of `combinations_with_replacement`. Equal items are not merged, and
 * where there are too few items there are no choices.
 *
 * @example
 * [...listCombinations([7, 7, 8], 2)].join(' '); // '7,7 7,8 7,8'
 * [...listCombinations('ab', 2, { repetition: true })].join(' '); // 'a,a a,b b,b'
 */
export function listCombinations<T>(
  items: Iterable<T>,
  k: number,
  options: ListCombinationsOptions = {},
): LazySpace<T[], readonly T[]> {
  const list = copyItems(items, 'items');
  checkInteger(k, 'k', 0, Number.MAX_SAFE_INTEGER);
  checkKeys(options, 'options', ['repetition']);
  const { repetition = false } = options;
  checkType(repetition, 'repetition', 'boolean');
  if (repetition && k > 2 ** 20) throw limitExceeded(`k must be at most 2^20 with repetition, got ${k}`);

  /** The least distance from one slot's position in the list to the next one's. */
  const gap = repetition ? 0 : 1;
  // Choosing with repetition is choosing without it from k - 1 more.
  const candidates = repetition && k > 0 ? list.length + k - 1 : list.length;
  const size = k > candidates ? 0n : binomial(candidates, k);

  /** Fills each slot in turn, and returns the positions. `within` counts the choices that take the one on offer. */
  function choose(takes: (slot: number, position: number, within: bigint) => boolean): number[] {
    const positions: number[] = [];
    for (let n = candidates, count = size, position = 0; positions.length < k; n--) {
      const within = (count * BigInt(k - positions.length)) / BigInt(n);
      const isTaken = takes(positions.length, position, within);
      if (isTaken) positions.push(position);
      count = isTaken ? within : count - within;
      position += isTaken ? gap : 1;
    }
    return positions;
  }

  function positionsAt(rank: bigint): number[] {
    if (rank === 0n) return Array.from({ length: k }, (_, slot) => slot * gap);
    return choose((_slot, _position, within) => {
      if (rank < within) return true;
      rank -= within;
      return false;
    });
  }

  function walk(rank: bigint): () => T[] {
    const positions = positionsAt(rank);
    const choice = positions.map((position) => list[position] as T);
    return () => {
      const current = copyOf(choice);
      // The last slot with room moves up, and those after it follow as closely as they may.
      let slot = k - 1;
      for (let last = list.length - 1; slot >= 0 && positions[slot] === last; last -= gap) slot--;
      if (slot < 0) return current;
      for (let position = (positions[slot] as number) + 1; slot < k; slot++, position += gap) {
        positions[slot] = position;
        choice[slot] = list[position] as T;
      }
      return current;
    };
  }

  function find(choice: unknown, from: bigint): bigint | undefined {
    if (!Array.isArray(choice) || choice.length !== k) return undefined;
    // The last position that each slot can take, and leave a way to fill the rest.
    const latest = new Array<number>(k);
    for (let slot = k - 1, at = list.length - 1; slot >= 0; slot--, at -= gap) {
      while (at >= 0 && !areEqual(list[at], choice[slot])) at--;
      if (at < 0) return undefined;
      latest[slot] = at;
    }
    const positions = positionsAt(from);
    const isFound = raiseToFit(positions, (slot, least) => {
      let at = Math.max(least, slot > 0 ? (positions[slot - 1] as number) + gap : 0);
      for (; at <= (latest[slot] as number); at++) if (areEqual(list[at], choice[slot])) return at;
      return -1;
    });
    if (!isFound) return undefined;
    let rank = 0n;
    choose((slot, position, within) => {
      if (positions[slot] === position) return true;
      rank += within;
      return false;
    });
    return rank;
  }

  const input = { items: Object.freeze([...list]), k, repetition };
  const text = (): string =>
    `listCombinations(${listText(list)}, ${k}${repetition ? ', {repetition: true}' : ''})`;
  return new Space({ tag: 'ListCombinations', size, input, text, walk, find });
}
