import type { Comparator } from '@psidium/internal';
import { compare, toComparator } from '../core/compare';
import { listText } from '../core/list-text';
import { sortedIndices } from '../core/sorted-indices';
import { copyItems } from './copy-items';
import { fallingFactorial } from './counting';
import { Space } from './space';
import type { LazySpace } from './space-types';
import { Universe } from './universe';

/**
 * Each distinct order of the items once, as a new array, in dictionary order. Items that the comparator ties count as
 * alike, and keep the order of the input among themselves. `at`, `has` and `indexOf` take O(n²).
 *
 * @param comparator natural order by default
 * @example
 * [...orderedPermutations([2, 1, 1])].join(' '); // '1,1,2 1,2,1 2,1,1'
 */
export function orderedPermutations<T>(
  items: Iterable<T>,
  comparator?: Comparator<NoInfer<T>>,
): LazySpace<T[], readonly T[]> {
  const given = copyItems(items, 'items');
  const order = toComparator(comparator);
  const list = sortedIndices(given, order).map((at) => given[at] as T);
  // An item's kind is where its run of ties starts in the list.
  const kinds: number[] = [];
  const ties: number[] = [];
  list.forEach((item, at) => {
    const isTied = at > 0 && compare(list[at - 1] as T, item, order) === 0;
    kinds.push(isTied ? (kinds[at - 1] as number) : at);
    ties.push(isTied ? (ties.pop() as number) + 1 : 1);
  });
  const factorial = (n: number): bigint => fallingFactorial(n, n);
  const size = factorial(list.length) / ties.reduce((product, length) => product * factorial(length), 1n);

  /**
   * Gives each place the kind that `pick` names, and returns them with their rank. `pick` is given the kinds that are
   * left, sorted, the rank of the first order that begins as this does so far, and how many do.
   */
  function arrange(
    pick: (left: readonly number[], rank: bigint, count: bigint) => number,
  ): [number[], bigint] {
    const left = [...kinds];
    let [rank, count] = [0n, size];
    const row = kinds.map(() => {
      const kind = pick(left, rank, count);
      const first = left.indexOf(kind);
      rank += (count * BigInt(first)) / BigInt(left.length);
      count = (count * BigInt(left.lastIndexOf(kind) - first + 1)) / BigInt(left.length);
      left.splice(first, 1);
      return kind;
    });
    return [row, rank];
  }

  function walk(wanted: bigint): () => T[] {
    const [row] =
      wanted === 0n
        ? [[...kinds]]
        : arrange(
            (left, rank, count) => left[Number(((wanted - rank) * BigInt(left.length)) / count)] as number,
          );
    const nextOfKind = [...kinds];
    return () => {
      const current = new Array<T>(row.length);
      for (const kind of row) nextOfKind[kind] = kind;
      for (let at = 0; at < row.length; at++)
        current[at] = list[(nextOfKind[row[at] as number] as number)++] as T;
      advance(row);
      return current;
    };
  }

  function find(member: unknown): bigint | undefined {
    if (!Array.isArray(member) || member.length !== list.length) return undefined;
    if (!new Universe(list).canDraw(member, list)) return undefined;
    const row = [...kinds];
    sortedIndices(member as T[], order).forEach((place, at) => (row[place] = kinds[at] as number));
    return arrange((left) => row[row.length - left.length] as number)[1];
  }

  const input = { items: Object.freeze([...list]), ties: Object.freeze(ties) };
  const text = (): string => `orderedPermutations(${listText(list)})`;
  return new Space({ tag: 'OrderedPermutations', size, input, text, walk, find });
}

/** Makes `row` the next in dictionary order, unless it is the last. */
function advance(row: number[]): void {
  let pivot = row.length - 2;
  while (pivot >= 0 && (row[pivot] as number) >= (row[pivot + 1] as number)) pivot--;
  if (pivot < 0) return;
  let greater = row.length - 1;
  while ((row[greater] as number) <= (row[pivot] as number)) greater--;
  swap(row, pivot, greater);
  for (let low = pivot + 1, high = row.length - 1; low < high; low++, high--) swap(row, low, high);
}

function swap(row: number[], a: number, b: number): void {
  const moved = row[a] as number;
  row[a] = row[b] as number;
  row[b] = moved;
}
