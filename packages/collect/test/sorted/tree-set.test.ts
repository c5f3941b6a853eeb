import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { TreeSet } from '../../src';
import { testSortedSetAndViews } from '../contracts/sorted-views';
import { Id, ignoringCase } from '../contracts/values';

testSortedSetAndViews('TreeSet', (items) => new TreeSet(items), 'all');

test('a refused element changes nothing', () => {
  const set = new TreeSet([10]);
  for (const value of ['9', NaN, null])
    expectRefusal(() => set.add(value), 'ERR_INVALID_TYPE', /no natural order/);
  expect([set.size, ...set]).toEqual([1, 10]);
  expectRefusal(() => new TreeSet('abc'), 'ERR_INVALID_TYPE', /items must be an iterable/);
});

test('a comparator may place null, but never undefined', () => {
  const set = new TreeSet([1, null], (a, b) => (a ?? -Infinity) - (b ?? -Infinity) || 0);
  expectRefusal(() => set.add(undefined), 'ERR_INVALID_TYPE', /must be a value, got undefined/);
  expect([set.has(null), set.pollFirst(), ...set]).toEqual([true, null, 1]);
});

test('the first of tied elements stays', () => {
  expect([...new TreeSet(['b', 'A', 'B'], ignoringCase).add('a')]).toEqual(['A', 'b']);
});

test('it is in natural order unless told otherwise, whatever it copies', () => {
  expect([...new TreeSet(new TreeSet([1, 2]).descendingSet())]).toEqual([1, 2]);
});

test('a view is live, writes through, and refuses what is outside its bounds', () => {
  const set = new TreeSet([1, 5, 9]);
  const view = set.subSet(2, 9).add(3);
  set.add(4);
  expectRefusal(() => view.add(9), 'ERR_INVALID_VALUE', /within the view's bounds, got 9/);
  expectRefusal(() => view.headSet(9, true), 'ERR_INVALID_VALUE', /to must be within the view's bounds/);
  expectRefusal(() => view.tailSet(1), 'ERR_INVALID_VALUE', /from must be within the view's bounds/);
  expect([view.delete(1), [...view.headSet(9)], view.floor(99), view.ceiling(-99)]).toEqual([
    false,
    [3, 4, 5],
    5,
    3,
  ]);
  view.clear();
  expect([...set]).toEqual([1, 9]);
});

test('a copy has just the elements iterated, though its callback grows and shrinks the set', () => {
  const set = new TreeSet([1, 2, 3, 4]);
  const copy = Array.from(set, (value) => {
    set
      .add(value)
      .add(value + 0.5)
      .add(value + 10)
      .delete(value + 2);
    return value;
  });
  expect([copy, [...set]]).toStrictEqual([
    [1, 2],
    [1, 1.5, 2, 2.5, 11, 12],
  ]);
});

test.each([-100, 1.5, 100])('a loop that moves each element by %d visits each once', (shift) => {
  const set = new TreeSet([1, 2, 3, 4].map((id) => new Id(id)));
  for (const task of set) {
    set.delete(task);
    task.id += shift;
    set.add(task);
  }
  expect(Array.from(set, (task) => task.id - shift)).toEqual([1, 2, 3, 4]);
});

test('an iterator starts at its first step, ends at a clear, and stays ended', () => {
  const set = new TreeSet([2, 3]);
  const iterator = set.values();
  set.add(1);
  expect(iterator.next().value).toBe(1);
  set.clear();
  expect(iterator.next().done).toBe(true);
  set.add(5);
  expect(iterator.next().done).toBe(true);
});

test('a comparator that changes the set is refused', () => {
  let meddles = false;
  const set = new TreeSet([1, 2, 3], (a, b) => {
    if (meddles) {
      meddles = false;
      set.add(-set.size);
    }
    return a - b;
  });
  for (const change of [() => set.add(9), () => set.delete(1)]) {
    meddles = true;
    expectRefusal(change, 'ERR_INVALID_STATE', /comparator changed the collection/);
  }
  expect([set.size, ...set]).toEqual([5, -4, -3, 1, 2, 3]);
});

test('a deleted element may be changed and added again', () => {
  const tasks = Array.from({ length: 3000 }, (_, id) => new Id(id));
  const queue = new TreeSet(tasks);
  for (const task of tasks) {
    queue.delete(task);
    task.id = -1 - task.id;
    queue.add(task);
  }
  expect(tasks.every((task, at) => queue.has(task) && queue.rank(task) === 2999 - at)).toBe(true);
});

test('100,000 elements go in and come out in order', () => {
  const set = new TreeSet(Array.from({ length: 100_000 }, (_, at) => (at * 7919) % 100_000));
  expect([set.select(54_321), set.rank(87_654), set.subSet(10, 99_990).size]).toEqual([
    54_321, 87_654, 99_980,
  ]);
  let next = 0;
  while (set.pollFirst() === next) next++;
  expect([next, set.size]).toEqual([100_000, 0]);
});

test('its JSON is an array that it reads back', () => {
  expect(JSON.stringify(new TreeSet([2, 1]))).toBe('[1,2]');
  expect(new TreeSet(JSON.parse('[1,2]'))).toEqual(new TreeSet([2, 1]));
});
