import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { reachableNodes, transitiveClosure, transitiveReduction } from '../../src/index';
import { forAllGraphs, leadsIn } from '../support/brute-force';
import { directed } from '../support/graphs';

test.each([undefined, 'always', 'cycles', 'never'])(
  'the closure has an edge for each path (selfLoops: %s)',
  (selfLoops) => {
    forAllGraphs({ maxEdges: 12 }, (graph, model) => {
      const leads = leadsIn(model);
      const closure = transitiveClosure(graph, { selfLoops });
      const loops = (node) => (selfLoops === 'cycles' ? leads(node, node) : selfLoops !== 'never');
      expect(closure.isDirected()).toBe(model.directed);
      expect([...closure.nodes()].sort()).toEqual([...model.nodes].sort());
      expect(model.nodes.map((u) => [...closure.successors(u)].sort())).toEqual(
        model.nodes.map((u) => model.nodes.filter((v) => (u === v ? loops(u) : leads(u, v))).sort()),
      );
    });
  },
);

test('reachableNodes has the node itself, and those that a path leads to', () => {
  forAllGraphs({ maxEdges: 12 }, (graph, model) => {
    const leads = leadsIn(model);
    for (const u of model.nodes) {
      const reached = reachableNodes(graph, u);
      const expected = model.nodes.filter((v) => u === v || leads(u, v));
      expect([reached.size, model.nodes.filter((v) => reached.has(v))]).toEqual([expected.length, expected]);
    }
  });
});

test('reachableNodes takes a node that is iterable as one node', () => {
  const start = [1, 2];
  expect([...reachableNodes((node) => (node === start ? [3] : []), start)]).toEqual([start, 3]);
});

test('the reduction keeps just the edges that no longer path stands in for, with their details', () => {
  forAllGraphs({ directed: true, acyclic: true }, (graph, model) => {
    const leads = leadsIn(model);
    const kept = model.edges.filter(({ u, v }) => !model.nodes.some((via) => leads(u, via) && leads(via, v)));
    const reduction = transitiveReduction(graph);
    expect([...reduction.nodes()]).toEqual(model.nodes);
    expect(reduction.edges().size).toBe(kept.length);
    for (const { u, v, detail } of kept) {
      if (model.kind === 'Network') expect([...reduction.incidentNodes(detail)]).toEqual([u, v]);
      else if (model.kind === 'ValueGraph') expect(reduction.edgeValue(u, v)).toBe(detail);
      else expect(reduction.hasEdgeConnecting(u, v)).toBe(true);
    }
  });
});

test('a successor function will do', () => {
  const divisors = (n) => [1, 2, 3].filter((d) => d < n && n % d === 0);
  expect(String(transitiveReduction(divisors, [6]).edges())).toBe('[<6 -> 2>, <6 -> 3>, <2 -> 1>, <3 -> 1>]');
  expect(String(transitiveClosure((n) => (n < 2 ? [n + 1] : []), [0], { selfLoops: 'never' }).edges())).toBe(
    '[<0 -> 1>, <0 -> 2>, <1 -> 2>]',
  );
});

test('bad options are refused', () => {
  expectRefusal(() => transitiveClosure(directed(), true), 'ERR_INVALID_TYPE', 'options must be an object');
  expectRefusal(
    () => transitiveClosure(directed(), { selfLoops: false }),
    'ERR_INVALID_TYPE',
    'must be a string',
  );
  expectRefusal(() => transitiveClosure(directed(), { selfLoops: 'all' }), 'ERR_INVALID_VALUE', 'got "all"');
});

test('a closure past the limit is refused, though no path is long', () => {
  // 6,000 sources reach 6,000 sinks through a hub.
  const side = Array.from({ length: 6000 }, (_, at) => at + 1);
  const successors = (n) => (n < 0 ? [0] : n === 0 ? side : []);
  const sources = side.map((n) => -n);
  expectRefusal(() => transitiveClosure(successors, sources), 'ERR_LIMIT_EXCEEDED', 'use reachableNodes');
});

test('a closure is whole where its components are counted in several batches', () => {
  const multiples = (n) => [2, 3, 5, 7].map((factor) => n * factor).filter((next) => next <= 300);
  const closure = transitiveClosure(
    multiples,
    Array.from({ length: 300 }, (_, at) => at + 1),
  );
  for (const node of closure.nodes())
    expect([...closure.successors(node)]).toEqual([...reachableNodes(multiples, node)]);
});
