import type * as Collect from '@psidium/collect';
import { replay, type Replay } from '../replay';

interface Script<Method> {
  maximumSize: number;
  steps: [Method, number][];
  results: unknown[];
}

/** Guava's answers about queues and the least of a list, put to `collect`: the built package, or its source. */
export function queueReplays(collect: typeof Collect): Replay[] {
  return [
    replay(
      'collect/priority-queues',
      (row: Script<'add' | 'pollFirst' | 'pollLast' | 'delete'> & { isReversed: boolean }) => {
        const comparator = row.isReversed ? collect.reversed() : undefined;
        const queue = new collect.MinMaxPriorityQueue<number>([], {
          comparator,
          maximumSize: row.maximumSize,
        });
        const ours = row.steps.map(([method, item]) => {
          const result = queue[method](item);
          return [result === queue || result, queue.size, queue.peekFirst(), queue.peekLast()];
        });
        return [ours, row.results];
      },
    ),
    replay('collect/evicting-queues', (row: Script<'add' | 'addAll' | 'poll' | 'delete'>) => {
      const queue = new collect.EvictingQueue<number>(row.maximumSize);
      const ours = row.steps.map(([method, item]) => {
        const result = method === 'addAll' ? queue.addAll([item, item + 1, item + 2]) : queue[method](item);
        return [result === queue || result, queue.toString(), queue.peek(), queue.remainingCapacity()];
      });
      return [ours, row.results];
    }),
    replay('collect/least-of', ({ items, k, ...guava }: { items: number[]; k: number }) => [
      { least: collect.leastOf(items, k), greatest: collect.greatestOf(items, k) },
      guava,
    ]),
  ];
}
