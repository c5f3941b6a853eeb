import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { ImmutableValueGraph, shortestPath, shortestPaths, transpose } from '../../src/index';
import { distancesIn, forAllGraphs } from '../support/brute-force';
import { directed, graphOf, weighted, weightOf } from '../support/graphs';
import { Point } from '../support/nodes';

/** It differs with the way that an edge is taken, and closes some edges. */
const uphill = (from, to, detail) =>
  weightOf(detail) === 9 ? Infinity : weightOf(detail) + (to > from ? 2 : 0);

describe.each([undefined, uphill])('against Floyd and Warshall, with the weight function %o', (weight) => {
  function checkAllPairs(find) {
    forAllGraphs({}, (graph, model) => {
      const weigh = ({ detail }, u, v) => {
        if (weight) return weight(u, v, model.kind === 'Graph' ? undefined : detail);
        return model.kind === 'ValueGraph' ? detail : 1;
      };
      const longer = distancesIn(model, weigh);
      const distance = (u, v) => (u === v ? 0 : longer(u, v));
      const summarise = (path) => {
        if (!path) return undefined;
        const steps = path.nodes.slice(1).map((v, at) => {
          const edges = model
            .between(path.nodes[at], v)
            .filter(({ detail }) => model.kind !== 'Network' || detail === path.edges[at]);
          return weigh(edges[0], path.nodes[at], v);
        });
        return [path.nodes[0], path.nodes.at(-1), path.distance, steps.reduce((sum, step) => sum + step, 0)];
      };
      const pairs = model.nodes.flatMap((u) => model.nodes.map((v) => [u, v]));
      expect(pairs.map(([u, v]) => summarise(find(graph, u, v, distance)))).toEqual(
        pairs.map(([u, v]) =>
          distance(u, v) < Infinity ? [u, v, distance(u, v), distance(u, v)] : undefined,
        ),
      );
    });
  }

  test('shortestPath', () => checkAllPairs((graph, u, v) => shortestPath(graph, u, v, { weight })));

  test('shortestPaths', () => checkAllPairs((graph, u, v) => shortestPaths(graph, u, { weight }).pathTo(v)));

  test('A*, with a heuristic that never overestimates but is not consistent', () =>
    checkAllPairs((graph, u, v, distance) =>
      shortestPath(graph, u, v, { weight, heuristic: (node) => (node % 2 ? distance(node, v) : 0) }),
    ));
});

test('a path repeats no node where rounding hides some weights, and its distance is added up from the start', () => {
  const node = fc.nat(6);
  const edges = fc.array(fc.tuple(node, node, fc.constantFrom(0, 0.1, 0.7, 1, 5, 1e17)), {
    minLength: 10,
    maxLength: 24,
  });
  const property = fc.property(edges, fc.boolean(), (list, isDirected) => {
    const graph = graphOf('ValueGraph', isDirected, list);
    for (const to of graph.nodes()) {
      const { nodes, distance } = shortestPath(graph, list[0][0], to) ?? { nodes: [], distance: 0 };
      expect(new Set(nodes).size).toBe(nodes.length);
      expect(nodes.slice(1).reduce((sum, v, at) => sum + graph.edgeValue(nodes[at], v), 0)).toBe(distance);
    }
  });
  fc.assert(property, { numRuns: 300 });
});

test('an endless graph is searched only as far as the goal, and less far with a heuristic', () => {
  let asked = 0;
  const line = ({ x }) => (asked++, [new Point(x - 1), new Point(x + 1)]);
  expect(shortestPath(line, new Point(0), new Point(50)).distance).toBe(50);
  expect(asked).toBeGreaterThan(90);
  asked = 0;
  const path = shortestPath(line, new Point(0), new Point(50), { heuristic: ({ x }) => Math.abs(50 - x) });
  expect([path.nodes.length, asked]).toEqual([51, 50]);
});

test('a successor function may have weights, and may lead nowhere', () => {
  const successors = (n) => (n < 4 ? [n + 1, n + 2] : []);
  const weight = (from, to) => (to - from) ** 2;
  expect(shortestPath(successors, 0, 3, { weight })).toEqual({ nodes: [0, 1, 2, 3], distance: 3 });
  expect(shortestPath(successors, 0, 9)).toBeUndefined();
  expect(shortestPaths(successors, 2).toJSON()).toEqual([
    [2, 0],
    [3, 1],
    [4, 1],
    [5, 2],
  ]);
});

test('a search from both ends weighs few of the edges', () => {
  const tree = directed(...Array.from({ length: 4000 }, (_, at) => [at >> 1, at + 1]));
  let weighed = 0;
  expect(shortestPath(tree, 0, 4000, { weight: () => (weighed++, 1) }).distance).toBe(11);
  expect(weighed).toBeLessThan(100);
});

test('the result of shortestPaths outlasts changes to the graph', () => {
  const graph = weighted(['gone', 'a', 1], ['a', 'c', 5], ['a', 'b', 1], ['b', 'c', 1], ['z', 'a', 1]);
  graph.removeNode('gone');
  const paths = shortestPaths(graph, 'a');
  const answers = () => [
    paths.distanceTo('c'),
    paths.pathTo('c').nodes,
    paths.distanceTo('z'),
    paths.pathTo('new'),
    [...paths.distances()],
  ];
  const expected = [
    2,
    ['a', 'b', 'c'],
    undefined,
    undefined,
    [
      ['a', 0],
      ['b', 1],
      ['c', 2],
    ],
  ];
  expect(answers()).toEqual(expected);
  for (let round = 0; round < 100; round++) {
    graph.removeNode('b');
    graph.putEdgeValue('new', 'b', 1);
  }
  expect(answers()).toEqual(expected);
});

test('the result of shortestPaths prints and compares by its distances', () => {
  const from = (weight) => shortestPaths(weighted(['a', 'b', weight]), 'a');
  expect(from(1)).toEqual(from(1));
  expect(from(1)).not.toEqual(from(2));
  expect(JSON.stringify(from(2))).toBe('[["a",0],["b",2]]');
  expect(inspect(from(2))).toBe("ShortestPaths [ [ 'a', 0 ], [ 'b', 2 ] ]");
  expectRefusal(() => from(1).distanceTo(null), 'ERR_INVALID_TYPE', 'node must be a value');
});

describe.each([
  [-1, 'ERR_INVALID_VALUE', 'must not be negative, got -1'],
  [NaN, 'ERR_INVALID_VALUE', 'must not be NaN'],
  ['3', 'ERR_INVALID_TYPE', 'must be a number, got "3"'],
])('a weight of %o', (bad, code, message) => {
  test('among the values is refused wherever it is, naming the edge', () => {
    const graph = weighted(['a', 'b', 1], ['x', 'y', 1]);
    expect(shortestPath(graph, 'a', 'b').distance).toBe(1);
    graph.putEdgeValue('x', 'y', bad);
    expectRefusal(
      () => shortestPath(graph, 'a', 'b'),
      code,
      `the weight of the edge from "x" to "y" ${message}`,
    );
    expectRefusal(() => shortestPaths(transpose(graph), 'a'), code, `from "y" to "x" ${message}`);
    expectRefusal(() => shortestPaths(ImmutableValueGraph.copyOf(graph), 'a'), code, message);
    graph.removeEdge('x', 'y');
    expect(shortestPath(graph, 'a', 'b').distance).toBe(1);
  });

  test('from a function is refused, naming the edge', () => {
    for (const kind of ['Graph', 'Network']) {
      const graph = graphOf(kind, true, [['a', 'b', 'e']]);
      expectRefusal(
        () => shortestPaths(graph, 'a', { weight: () => bad }),
        code,
        `from "a" to "b" ${message}`,
      );
    }
    expectRefusal(
      () => shortestPath(directed([1, 2]), 1, 2, { heuristic: () => bad }),
      code,
      'the heuristic for 2',
    );
  });
});

test.each([
  [(graph) => shortestPath(graph, 'x', 'b'), 'ERR_INVALID_VALUE', 'from "x" is not in the graph'],
  [(graph) => shortestPath(graph, 'a', 'x'), 'ERR_INVALID_VALUE', 'to "x" is not in the graph'],
  [(graph) => shortestPath(graph, 'a'), 'ERR_INVALID_TYPE', 'to must be a value'],
  [(graph) => shortestPath(graph, 'a', 'b', () => 1), 'ERR_INVALID_TYPE', 'options must be an object'],
  [
    (graph) => shortestPath(graph, 'a', 'b', { heuristic: 0 }),
    'ERR_INVALID_TYPE',
    'heuristic must be a function',
  ],
  [(graph) => shortestPaths(graph, 'a', { weight: 'km' }), 'ERR_INVALID_TYPE', 'weight must be a function'],
  [
    (graph) => shortestPaths(graph, 'a', { weight: () => +graph.addNode('x') }),
    'ERR_INVALID_STATE',
    'changed during the search',
  ],
  [
    (graph) => shortestPath(graph, 'a', 'b', { heuristic: () => +graph.addNode('x') }),
    'ERR_INVALID_STATE',
    'changed during the search',
  ],
])('bad call %# is refused', (action, code, message) => {
  expectRefusal(() => action(weighted(['a', 'b', 1])), code, message);
});
