import { expect, test } from 'vitest';
import { SortedList } from '../../src/core/sorted-list';
import { GraphBuilder, NetworkBuilder } from '../../src/index';

test('it agrees with a stable sort while blocks split and empty', () => {
  const compare = (a, b) => ((a * 7919) % 501) - ((b * 7919) % 501);
  const model = new Set([0, 1, 2]);
  const list = new SortedList(model, compare);
  for (let item = 3; item < 3000; item++) {
    for (const each of [model, list]) {
      each.add(item);
      if (item % 5 === 0) each.delete(item - (item % 3) * 40);
    }
    if (item % 97 === 0) expect([...list]).toEqual([...model].sort(compare));
  }
  for (const item of [...model].sort(compare)) {
    expect(list[Symbol.iterator]().next().value).toBe(item);
    list.delete(item);
  }
  list.add(7);
  expect([...list]).toEqual([7]);
});

test('adding and reading by turns compares O(log n) times', () => {
  let calls = 0;
  const compare = (a, b) => (calls++, a - b);
  const graph = GraphBuilder.directed().nodeOrder(compare).build();
  const network = NetworkBuilder.directed().allowsParallelEdges(true).edgeOrder(compare).build();
  for (let item = 2000; item > 0; item--) {
    graph.addNode(item);
    network.addEdge('a', 'b', item);
    expect([graph.nodes(), network.edges()].map(([least]) => least)).toEqual([item, item]);
  }
  expect(calls).toBeLessThan(2 * 2000 * 16);
});
