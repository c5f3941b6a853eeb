import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { Map as ImmutableMap } from 'immutable';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import {
  ImmutableGraph,
  ImmutableNetwork,
  ImmutableValueGraph,
  shortestPaths,
  transpose,
  Traverser,
} from '../../src/index';
import { BUILDERS, connect, directed, foreign, graphOf, KINDS, weighted } from '../support/graphs';

const IMMUTABLE = { Graph: ImmutableGraph, ValueGraph: ImmutableValueGraph, Network: ImmutableNetwork };
const EDGES = [
  ['a', 'b', 1],
  ['b', 'c', 2],
];

describe.each(KINDS)('%s', (kind) => {
  const Immutable = IMMUTABLE[kind];

  test.each([
    ['mutable', (graph) => graph],
    ['immutable', (graph) => Immutable.copyOf(graph)],
    ['transposed', transpose],
  ])('equals, toEqual and deepStrictEqual go by contents when %s', (_, form) => {
    const graph = form(graphOf(kind, true, EDGES));
    const equal = form(graphOf(kind, true, [...EDGES].reverse()));
    expect(graph.equals(equal)).toBe(true);
    expect(graph).toEqual(equal);
    deepStrictEqual(graph, equal);

    const withLoner = graphOf(kind, true, EDGES);
    withLoner.addNode('z');
    const others = [
      withLoner,
      graphOf(kind, false, EDGES),
      graphOf(kind, true, [EDGES[0], ['c', 'b', 2]]),
      graphOf(kind, true, [...EDGES, ['a', 'c', 3]]),
      ...(kind === 'Graph'
        ? []
        : [
            graphOf(kind, true, [
              ['a', 'b', 2],
              ['b', 'c', 1],
            ]),
          ]),
    ];
    for (const other of others.map(form)) {
      expect([graph.equals(other), other.equals(graph)]).toEqual([false, false]);
      expect(graph).not.toEqual(other);
      notDeepStrictEqual(graph, other);
    }
  });

  test('equals takes any graph of its kind, and nothing else', () => {
    const graph = graphOf(kind, false, EDGES);
    expect(graph.equals(Immutable.copyOf(graph))).toBe(true);
    expect(graph.equals(foreign(graph))).toBe(true);
    expect(
      graph.equals(
        graphOf(kind, false, [
          ['c', 'b', 2],
          ['b', 'a', 1],
        ]),
      ),
    ).toBe(true);
    const otherKinds = KINDS.filter((other) => other !== kind).map((other) => graphOf(other, false, EDGES));
    for (const other of [null, undefined, 1, {}, ...otherKinds]) expect(graph.equals(other)).toBe(false);
  });

  test('an immutable graph is a value, as a node and as a key in Immutable.js; a mutable one is not', () => {
    const make = (edges) => Immutable.copyOf(graphOf(kind, true, edges));
    const [graph, equal, other] = [make(EDGES), make([...EDGES].reverse()), make([EDGES[0]])];
    expect(graph.hashCode()).toBe(equal.hashCode());
    expect(graph.hashCode()).not.toBe(other.hashCode());
    expect(directed([graph, 'x'], [equal, 'x'], [other, 'x']).inDegree('x')).toBe(2);
    expect(ImmutableMap([[graph, 1]]).get(equal)).toBe(1);
    expect(graphOf(kind, true, EDGES).hashCode).toBeUndefined();
  });

  test('an immutable graph has no way to change', () => {
    const graph = Immutable.copyOf(graphOf(kind, true, EDGES));
    for (const method of ['addNode', 'removeNode', 'putEdge', 'putEdgeValue', 'addEdge', 'removeEdge']) {
      expect(graph[method]).toBeUndefined();
    }
    expect(Immutable.copyOf(graph)).toBe(graph);
    expectRefusal(() => new Immutable(), 'ERR_INVALID_TYPE', `use Immutable${kind}.copyOf`);
    expectRefusal(() => Immutable.copyOf({}), 'ERR_INVALID_TYPE', `graph must be a ${kind}, got {}`);
  });

  test("it works inside Vue's reactive", () => {
    const state = reactive({ builder: BUILDERS[kind].directed() });
    state.graph = state.builder.allowsSelfLoops(true).build();
    connect(state.graph, ['a', 'b'], 1);
    state.frozen = Immutable.copyOf(state.graph);
    state.edges = state.graph.asGraph?.().edges() ?? state.graph.edges();
    state.pair = [...state.edges][0];
    state.paths = shortestPaths(state.frozen, 'a');
    state.traverser = Traverser.forGraph(state.graph);
    expect([state.pair.target(), state.paths.distanceTo('b'), ...state.traverser.breadthFirst('a')]).toEqual([
      'b',
      1,
      'a',
      'b',
    ]);
  });
});

test('a value graph will do as a Graph, but a network will not', () => {
  expect(ImmutableGraph.copyOf(weighted(...EDGES)).equals(directed(...EDGES))).toBe(true);
  expect(shortestPaths(ImmutableGraph.copyOf(weighted(...EDGES)), 'a').distanceTo('c')).toBe(2);
  expectRefusal(() => ImmutableGraph.copyOf(graphOf('Network', true, EDGES)), 'ERR_INVALID_TYPE', 'a Graph');
  expectRefusal(() => ImmutableValueGraph.copyOf(directed(...EDGES)), 'ERR_INVALID_TYPE', 'a ValueGraph');
});

test('toString shows nodes and edges', () => {
  expect(KINDS.map((kind) => String(graphOf(kind, kind !== 'Graph', EDGES)))).toEqual([
    'nodes: [a, b, c], edges: [[a, b], [b, c]]',
    'nodes: [a, b, c], edges: [<a -> b>=1, <b -> c>=2]',
    'nodes: [a, b, c], edges: [1=<a -> b>, 2=<b -> c>]',
  ]);
});

test('console.log shows the kind, the nodes and the values', () => {
  const graph = weighted(['a', 'b', 313]);
  expect(inspect(graph)).toMatch(/^MutableValueGraph \{.*key: 'a'.*target: 'b'.*weight: 313/s);
  expect(inspect(graph.successors('a'))).toBe("GraphSet [ 'b' ]");
  expect(inspect(transpose(graph.asGraph()))).toMatch(/^Graph \{.*source: 'b'/s);
  expect(inspect(graph.asGraph())).toMatch(/^Graph \{/);
  expect(inspect([graph], { depth: 0 })).toBe('[ [MutableValueGraph] ]');
});

test('console.log ends for a graph that is its own node', () => {
  const graph = directed();
  graph.addNode(graph);
  expect(inspect(graph)).toMatch(/^MutableGraph /);
});
