import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { EvictingQueue, MinMaxPriorityQueue, reversed } from '../../src';
import { Id, subtracting } from '../contracts/values';

const METHODS = ['offer', 'offer', 'offer', 'offer', 'pollFirst', 'pollLast', 'delete'];

test('a priority queue is a sorted array, also where its comparator throws partway through a call', () => {
  const anyStep = fc.tuple(fc.constantFrom(...METHODS), fc.nat(40), fc.nat(30));
  fc.assert(
    fc.property(
      fc.array(anyStep, { maxLength: 250, size: 'max' }),
      fc.constantFrom(1, 2, 7, 20, Infinity),
      (steps, maximumSize) => {
        let patience = Infinity;
        const comparator = (a, b) => (patience-- > 0 ? a - b : 'not a number');
        const queue = new MinMaxPriorityQueue([], { comparator, maximumSize });
        const model = [];
        const onModel = {
          offer(item) {
            const isKept = model.length < maximumSize || item < model.at(-1);
            model.push(item);
            model.sort(subtracting).splice(maximumSize);
            return isKept;
          },
          pollFirst: () => model.shift(),
          pollLast: () => model.pop(),
          delete: (item) => model.includes(item) && model.splice(model.indexOf(item), 1).length === 1,
        };
        const [ours, expected] = [[], []];
        for (const [method, item, comparisons] of steps) {
          patience = comparisons;
          let result;
          try {
            result = queue[method](item);
            expected.push([onModel[method](item), model.length, model[0], model.at(-1)]);
          } catch (error) {
            if (error.code !== 'ERR_INVALID_TYPE') throw error;
            expected.push([undefined, model.length, model[0], model.at(-1)]);
          }
          ours.push([result, queue.size, queue.peekFirst(), queue.peekLast()]);
        }
        patience = Infinity;
        expect([ours, [...queue]]).toEqual([expected, model]);
        expect(model.map(() => queue.pollLast())).toEqual(model.toReversed());
      },
    ),
  );
});

test('a priority queue refuses what has no order, and is left as it was', () => {
  const queue = new MinMaxPriorityQueue([2, 1]);
  expectRefusal(() => new MinMaxPriorityQueue([NaN]), 'ERR_INVALID_TYPE', /NaN has no natural order/);
  expectRefusal(() => queue.add('3'), 'ERR_INVALID_TYPE', /no natural order/);
  expectRefusal(() => queue.addAll([3, NaN]), 'ERR_INVALID_TYPE', /NaN/);
  expect([...queue.addAll(queue)]).toEqual([1, 1, 2, 2]);
  expectRefusal(
    () => new MinMaxPriorityQueue([], subtracting),
    'ERR_INVALID_TYPE',
    /options must be an object/,
  );
  expectRefusal(
    () => new MinMaxPriorityQueue([], { maxSize: 1 }),
    'ERR_INVALID_TYPE',
    /comparator, maximumSize/,
  );
  expectRefusal(
    () => new MinMaxPriorityQueue([], { maximumSize: 0 }),
    'ERR_INVALID_VALUE',
    /maximumSize must be an integer from 1/,
  );
  const copy = new MinMaxPriorityQueue([1, 2], { comparator: reversed(), maximumSize: 2 }).copy().add(3);
  expect([[...copy], copy.maximumSize, copy.comparator()]).toEqual([[3, 2], 2, reversed()]);
});

test('an evicting queue is indexed from either end, and takes memory only as it fills', () => {
  const queue = new EvictingQueue(3, [1, 2, 3, 4, 5]);
  expect([-4, -3, -1, 0, 2, 3].map((index) => queue.at(index))).toEqual([undefined, 3, 5, 3, 5, undefined]);
  expect([[...queue.copy().add(6)], queue.maximumSize]).toEqual([[4, 5, 6], 3]);
  expect(new EvictingQueue(2 ** 50).add(1).remainingCapacity()).toBe(2 ** 50 - 1);
  expectRefusal(() => queue.at(0.5), 'ERR_INVALID_VALUE', /index must be an integer/);
  expectRefusal(() => new EvictingQueue([1]), 'ERR_INVALID_TYPE', /maximumSize must be a number/);
});

test.each([
  ['MinMaxPriorityQueue', (items) => new MinMaxPriorityQueue(items)],
  ['EvictingQueue', (items) => new EvictingQueue(5, items)],
])('a %s fits the platform', (tag, make) => {
  const queue = make([1, 2]);
  deepStrictEqual(make(structuredClone(queue)), queue);
  notDeepStrictEqual(make([1, 3]), queue);
  expect([inspect(queue), JSON.stringify(queue), String(queue)]).toEqual([
    tag + ' [ 1, 2 ]',
    '[1,2]',
    '[1, 2]',
  ]);
  expectRefusal(() => queue.add(null), 'ERR_INVALID_TYPE', /item must be a value/);
  expectRefusal(() => queue.addAll([3, undefined]), 'ERR_INVALID_TYPE', /each item must be a value/);
  const copy = queue.copy();
  queue.clear();
  expect([queue.isEmpty(), [...queue], [...copy]]).toEqual([true, [], [1, 2]]);

  const ids = make([new Id(1), new Id(3)]);
  expect([ids.has(new Id(3)), ids.delete(new Id(3)), ids.has(new Id(3))]).toEqual([true, true, false]);
  const holder = Object.assign(make([]), { compareTo: () => 0 });
  expect(String(holder.add(holder))).toBe('[(this Collection)]');
});
