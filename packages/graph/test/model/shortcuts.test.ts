import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import {
  byContents,
  copyOf,
  EndpointPair,
  graphOf as fromPairs,
  hasCycle,
  shortestPath,
  transpose,
  Traverser,
} from '../../src/index';
import { forAllGraphs } from '../support/brute-force';
import { directed, foreign, graphOf, KINDS, undirected } from '../support/graphs';

const edgesOf = (graph) => {
  const edges = [];
  graph.forEachEdge((...edge) => edges.push(edge));
  return edges;
};

test('forEachEdge gives each edge in the order added, and hasNode each node', () => {
  forAllGraphs({}, (graph, model) => {
    const entry = (u, v, detail) => (model.directed || u <= v ? [u, v, detail] : [v, u, detail]);
    expect(edgesOf(graph).map((edge) => entry(...edge))).toEqual(
      model.edges.map(({ u, v, detail }) => entry(u, v, model.kind === 'Graph' ? undefined : detail)),
    );
    for (const node of [0, 1, 7, null, 'x']) expect(graph.hasNode(node)).toBe(model.nodes.includes(node));
  });
});

test.each(KINDS)('forEachEdge of a %s refuses a change, and what is no function', (kind) => {
  const graph = graphOf(kind, true, [[1, 2, 3]]);
  expectRefusal(
    () => graph.forEachEdge(() => graph.addNode(9)),
    'ERR_INVALID_STATE',
    'changed during iteration',
  );
  expectRefusal(() => graph.forEachEdge(), 'ERR_INVALID_TYPE', 'action must be a function');
});

test("forEachEdge works on the transpose of a user's own graph", () => {
  const graph = foreign(directed([1, 2]));
  const own = new Proxy({}, { get: (_, name) => (name === 'forEachEdge' ? undefined : graph[name]) });
  expect(edgesOf(transpose(own))).toEqual([[2, 1, undefined]]);
});

describe('asNetwork', () => {
  test.each(['Graph', 'ValueGraph'])('of a %s answers as a stored network of its pairs does', (kind) => {
    forAllGraphs({ kind }, (graph, model) => {
      const view = graph.asNetwork();
      const stored = graphOf(
        'Network',
        model.directed,
        [...graph.edges()].map((pair) => [...pair, pair]),
      );
      for (const node of model.nodes) stored.addNode(node);
      const agree = (ask) => {
        const [ours, theirs] = [ask(view), ask(stored)];
        expect([[...ours].map(String).sort(), ours.size]).toEqual([
          [...theirs].map(String).sort(),
          theirs.size,
        ]);
        expect([...graph.edges(), 1].map((pair) => ours.has(pair))).toEqual(
          [...graph.edges(), 1].map((pair) => theirs.has(pair)),
        );
      };
      expect([view.equals(stored), copyOf(view).equals(stored), hasCycle(view)]).toEqual([
        true,
        true,
        hasCycle(graph),
      ]);
      for (const node of model.nodes.slice(0, 2)) {
        for (const method of ['inEdges', 'outEdges', 'incidentEdges'])
          agree((network) => network[method](node));
        agree((network) => network.edgesConnecting(node, model.nodes.at(-1)));
        expect([view.degree(node), view.inDegree(node), view.outDegree(node)]).toEqual([
          stored.degree(node),
          stored.inDegree(node),
          stored.outDegree(node),
        ]);
      }
      for (const pair of [...graph.edges()].slice(0, 2)) agree((network) => network.adjacentEdges(pair));
      expect(edgesOf(view).map((edge) => edge[2])).toEqual([...graph.edges()]);
    });
  });

  test('is live, and keeps the equivalence', () => {
    const graph = fromPairs([[[0], [1]]], { equivalence: byContents() });
    const network = graph.asNetwork();
    const pair = EndpointPair.ordered([0], [1]);
    const [leaving, adjacent] = [network.outEdges([0]), network.adjacentEdges(pair)];
    graph.putEdge([0], [2]);
    graph.putEdge([0], [3]);
    expect([leaving.size, leaving.has(pair), adjacent.size, network.asGraph()]).toEqual([3, true, 2, graph]);
    expect(network.edgeConnecting([0], [1]).equals([...graph.edges()][0])).toBe(true);
    expect(shortestPath(transpose(network), [1], [0]).edges).toEqual([pair]);
    expectRefusal(
      () => adjacent.forEach(() => graph.removeEdge([0], [1])),
      'ERR_INVALID_STATE',
      'changed during iteration',
    );
    expectRefusal(() => adjacent.size, 'ERR_INVALID_STATE', "this view's edge");
    expectRefusal(() => network.incidentNodes(pair), 'ERR_INVALID_VALUE', 'is not in the graph');
  });
});

test('an undirected putEdge takes an ordered pair', () => {
  const graph = undirected();
  expect([graph.putEdge(EndpointPair.ordered(2, 1)), graph.hasEdgeConnecting(1, 2)]).toEqual([true, true]);
});

test('a Traverser asks a function about its start only when it walks on from there', () => {
  const graph = directed([1, 2]);
  const nodes = Traverser.forGraph((node) => graph.successors(node)).breadthFirst(9);
  const walk = nodes[Symbol.iterator]();
  expect(walk.next().value).toBe(9);
  expectRefusal(() => walk.next(), 'ERR_INVALID_VALUE', 'node 9 is not in the graph');
});

test.each([true, false])('edges() is whole past one batch (directed: %s)', (isDirected) => {
  const pairs = Array.from({ length: 300 }, (_, at) => [Math.floor(at / 100), 3 + (at % 100)]);
  expect([...graphOf('Graph', isDirected, pairs).edges()].map(String).sort()).toEqual(
    pairs.map(([u, v]) => (isDirected ? `<${u} -> ${v}>` : `[${u}, ${v}]`)).sort(),
  );
});
