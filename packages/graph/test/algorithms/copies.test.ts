import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { copyOf, ImmutableGraph, inducedSubgraph, transpose } from '../../src/index';
import { directed, graphOf, KINDS, undirected } from '../support/graphs';

test('a copy of an immutable graph is mutable', () => {
  const frozen = ImmutableGraph.copyOf(directed([1, 2]));
  const copy = copyOf(frozen);
  copy.putEdge(2, 3);
  expect([copy.edges().size, frozen.edges().size]).toEqual([2, 1]);
});

test('inducedSubgraph reads its nodes once, in order, and passes over repeats', () => {
  const subgraph = inducedSubgraph(directed([1, 2], [2, 3]), [3, 2, 3].values());
  expect(String(subgraph)).toBe('nodes: [3, 2], edges: [<2 -> 3>]');
});

test.each(KINDS)('transposing a %s twice gives the original, and an undirected one is its own', (kind) => {
  const [oneWay, bothWays] = [true, false].map((isDirected) => graphOf(kind, isDirected, [[1, 2, 3]]));
  expect(transpose(transpose(oneWay))).toBe(oneWay);
  expect(transpose(bothWays)).toBe(bothWays);
});

test('bad input is refused', () => {
  expectRefusal(
    () => inducedSubgraph(undirected([1, 2]), [1, 3]),
    'ERR_INVALID_VALUE',
    'node 3 is not in the graph',
  );
  expectRefusal(
    () => inducedSubgraph(undirected([1, 2]), [null]),
    'ERR_INVALID_TYPE',
    'node must be a value',
  );
  expectRefusal(
    () => inducedSubgraph(undirected(['a', 'b']), 'ab'),
    'ERR_INVALID_TYPE',
    'nodes must be an iterable',
  );
  for (const algorithm of [copyOf, transpose, inducedSubgraph]) {
    expectRefusal(
      () => algorithm(new Map(), []),
      'ERR_INVALID_TYPE',
      'graph must be a graph, got an instance of Map',
    );
  }
});
