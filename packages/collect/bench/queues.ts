// Each library has loops of its own, so that no call site sees two of them.
import { EvictingQueue, MinMaxPriorityQueue } from '@psidium/collect';
import Denque from 'denque';
import { Heap } from 'heap-js';
import TinyQueue from 'tinyqueue';
import type { BenchCase } from '../../../scripts/bench/case';
import { randomNumbers } from './random-numbers';

interface Task {
  readonly priority: number;
}

const byPriority = (a: Task, b: Task): number => a.priority - b.priority;

/** Each of these adds all the items, polls them all, and returns the one that came out halfway. */
function drainOurs<T>(items: T[], comparator?: (a: T, b: T) => number): unknown {
  const queue = new MinMaxPriorityQueue<T>([], { comparator });
  for (const item of items) queue.add(item);
  let middle;
  while (queue.size > 0) {
    const item = queue.pollFirst();
    if (queue.size === items.length >> 1) middle = item;
  }
  return middle;
}

function drainTiny<T>(items: T[], comparator?: (a: T, b: T) => number): unknown {
  const queue = new TinyQueue<T>([], comparator);
  for (const item of items) queue.push(item);
  let middle;
  while (queue.length > 0) {
    const item = queue.pop();
    if (queue.length === items.length >> 1) middle = item;
  }
  return middle;
}

function drainHeap<T>(items: T[], comparator?: (a: T, b: T) => number): unknown {
  const queue = new Heap<T>(comparator);
  for (const item of items) queue.push(item);
  let middle;
  while (queue.length > 0) {
    const item = queue.pop();
    if (queue.length === items.length >> 1) middle = item;
  }
  return middle;
}

function draining<T>(
  kind: string,
  size: number,
  toItem: (number: number) => T,
  comparator?: (a: T, b: T) => number,
): BenchCase {
  return {
    name: `MinMaxPriorityQueue add and poll, ${size.toLocaleString('en-US')} ${kind}`,
    batch: { operations: size },
    rounds: 7,
    setUp() {
      const items = randomNumbers(size).map(toItem);
      return {
        ours: () => drainOurs(items, comparator),
        peers: [
          { name: 'tinyqueue', run: () => drainTiny(items, comparator), target: 1 },
          { name: 'heap-js', run: () => drainHeap(items, comparator) },
        ],
      };
    },
  };
}

function evicting(maximumSize: number): BenchCase {
  const count = 1_000_000;
  return {
    name: `EvictingQueue add, keeping ${maximumSize.toLocaleString('en-US')}`,
    batch: { operations: count },
    setUp() {
      function ours(): unknown {
        const queue = new EvictingQueue<number>(maximumSize);
        for (let item = 0; item < count; item++) queue.add(item);
        return [queue.size, queue.peek()];
      }
      function denque(): unknown {
        const queue = new Denque<number>([], { capacity: maximumSize });
        for (let item = 0; item < count; item++) queue.push(item);
        return [queue.length, queue.peekFront()];
      }
      return { ours, peers: [{ name: 'denque', run: denque, target: 1 }] };
    },
  };
}

export const queueCases: readonly BenchCase[] = [
  ...[20_000, 200_000].flatMap((size) => [
    draining('numbers', size, (number) => number),
    draining('objects', size, (priority) => ({ priority }), byPriority),
  ]),
  evicting(1000),
  evicting(10_000),
];
