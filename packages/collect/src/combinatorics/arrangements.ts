import { checkInteger } from '@psidium/internal';
import { listText } from '../core/list-text';
import { copyItems } from './copy-items';
import { copyOf } from './copy-of';
import { fallingFactorial } from './counting';
import { raiseToFit, toDigits, toRank } from './mixed-radix';
import { Space } from './space';
import type { LazySpace } from './space-types';
import { Universe } from './universe';

/**
 * Every way to put `k` of the items in a row, each a new array, in the order of Python's `itertools.permutations`.
 * Equal items are not merged, and a `k` above the number of items gives none. `at`, `has` and `indexOf` take O(nk).
 *
 * @example
 * [...arrangements([1, 2, 3], 2)].join(' '); // '1,2 1,3 2,1 2,3 3,1 3,2'
 */
export function arrangements<T>(items: Iterable<T>, k: number): LazySpace<T[], readonly T[]> {
  const list = copyItems(items, 'items');
  checkInteger(k, 'k', 0, Number.MAX_SAFE_INTEGER);
  // A place's digit says which of the items that are left it takes.
  const radices = list.slice(0, k).map((_, place) => list.length - place);

  function walk(rank: bigint): () => T[] {
    const digits = toDigits(rank, radices);
    const left = [...list];
    const row = draw(left, digits);
    return () => {
      const current = copyOf(row);
      advance(digits, row, left);
      return current;
    };
  }

  function find(row: unknown, from: bigint): bigint | undefined {
    if (!Array.isArray(row) || row.length !== k) return undefined;
    const universe = new Universe(list);
    if (!universe.canDraw(row, list)) return undefined;
    const [kinds, target] = [universe.kindsOf(list), universe.kindsOf(row)];
    const positions = draw([...list.keys()], toDigits(from, radices));
    // The place that last took each position, which may since have taken another.
    const takers = list.map(() => k);
    const isFound = raiseToFit(positions, (place, least) => {
      const isTaken = (at: number): boolean =>
        (takers[at] as number) < place && positions[takers[at] as number] === at;
      const position = kinds.findIndex((kind, at) => at >= least && kind === target[place] && !isTaken(at));
      if (position >= 0) takers[position] = place;
      return position;
    });
    if (!isFound) return undefined;
    const digitOf = (position: number, place: number): number =>
      position - positions.slice(0, place).filter((earlier) => earlier < position).length;
    return toRank(positions.map(digitOf), radices);
  }

  const size = k > list.length ? 0n : fallingFactorial(list.length, k);
  const text = (): string => `arrangements(${listText(list)}, ${k})`;
  return new Space({
    tag: 'Arrangements',
    size,
    input: { items: Object.freeze([...list]), k },
    text,
    walk,
    find,
  });
}

/** Takes out of `left` the item that each digit picks. */
function draw<T>(left: T[], digits: readonly number[]): T[] {
  return digits.map((digit) => left.splice(digit, 1)[0] as T);
}

/** Counts `digits` on by one, and `row` with them. `left` stays in the order of the input. */
function advance<T>(digits: number[], row: T[], left: T[]): void {
  let place = digits.length - 1;
  // A place that has the last of the items open to it gives that back.
  for (; place >= 0 && digits[place] === left.length; place--) {
    left.push(row[place] as T);
    digits[place] = 0;
  }
  if (place < 0) return;
  const digit = (digits[place] as number)++;
  const next = left[digit] as T;
  left[digit] = row[place] as T;
  row[place] = next;
  while (++place < row.length) row[place] = left.shift() as T;
}
