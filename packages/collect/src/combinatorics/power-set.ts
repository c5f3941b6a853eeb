import { listText } from '../core/list-text';
import { Space } from './space';
import { Subset } from './subset';
import { SetOfSubsets, type SubsetSpace } from './subset-space';
import { Universe } from './universe';

/**
 * Every subset, in Guava's order: the subset at index `i` has the elements whose bits are set in `i`. The input is
 * copied once, and repeats in it are dropped. Look a subset up with any set, or with an array of its elements.
 *
 * @example
 * [...powerSet(['a', 'b'])].join(' '); // '[] [a] [b] [a, b]'
 */
export function powerSet<T>(set: Iterable<T>): SubsetSpace<T> {
  const universe = new Universe(set);
  const { items } = universe;

  function walk(rank: bigint): () => Subset<T> {
    // The set bits, with the lowest on top, where counting changes them.
    const bits = rank.toString(2);
    const stack: number[] = [];
    for (let at = 0; at < bits.length; at++) if (bits[at] === '1') stack.push(bits.length - 1 - at);
    let height = stack.length;
    return () => {
      const elements = new Array<T>(height);
      for (let at = 0; at < height; at++) elements[at] = items[stack[height - 1 - at] as number] as T;
      let carry = 0;
      for (; height > 0 && stack[height - 1] === carry; height--) carry++;
      stack[height++] = carry;
      return new Subset(universe, elements);
    };
  }

  function find(subset: unknown): bigint | undefined {
    const positions = universe.positionsOf(subset);
    if (!positions) return undefined;
    const bits = new Uint8Array(items.length + 1);
    for (const position of positions) bits[position] = 1;
    return BigInt(`0b${bits.reverse().join('')}`);
  }

  const input = { items: Object.freeze([...items]) };
  const text = (): string => `powerSet(${listText(items)})`;
  const size = 1n << BigInt(items.length);
  return new SetOfSubsets(new Space({ tag: 'PowerSet', size, input, text, walk, find }), true);
}
