import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import * as api from '../../src/index';
import { forAllGraphs } from '../support/brute-force';
import { builderFor, BUILDERS, connect, directed, foreign, graphOf, KINDS } from '../support/graphs';
import { Point } from '../support/nodes';

const { byContents, byKey, copyOf, EndpointPair, Traverser, transpose, tuple } = api;
const READERS = {
  Graph: api.graphFromJSON,
  ValueGraph: api.valueGraphFromJSON,
  Network: api.networkFromJSON,
};
const options = { equivalence: byContents() };
const caseBlind = () => byKey((name) => name.toLowerCase());

function under(equivalence, kind, isDirected, ...edges) {
  const graph = builderFor({ kind, directed: isDirected, loops: true, parallel: true })
    .nodeEquivalence(equivalence)
    .build();
  for (const [u, v, detail] of edges) connect(graph, [u, v], detail);
  return graph;
}

test('a graph of fresh arrays answers as its model of numbers does', () => {
  forAllGraphs({}, (_, model) => {
    const graph = builderFor(model, ([n]) => n)
      .nodeEquivalence(byContents())
      .build();
    for (const node of [9, ...model.nodes]) graph.addNode([node]);
    for (const { u, v, detail } of model.edges) connect(graph, [[u], [v]], detail);
    graph.removeNode([9]);
    expect([...graph.nodes()].flat()).toEqual(model.nodes);
    for (const node of model.nodes) {
      expect([...graph.successors([node])].flat()).toEqual(model.successors(node));
      expect([...graph.incidentEdges([node])]).toHaveLength(model.touching(node).length);
    }
  });
});

describe.each(KINDS)('%s', (kind) => {
  const Immutable = api[`Immutable${kind}`];
  const make = (isDirected = true) => under(byContents(), kind, isDirected, [[0], [1], 5], [[1], [2], 6]);

  test.each([
    ['copyOf', copyOf],
    ['a copy of a foreign graph', (graph) => copyOf(foreign(graph))],
    ['an immutable copy', (graph) => Immutable.copyOf(graph)],
    ['transpose', transpose],
    ['asGraph', (graph) => graph.asGraph?.() ?? graph],
    ['inducedSubgraph', (graph) => api.inducedSubgraph(graph, [[0], [1], [1]])],
    ['transitiveClosure', (graph) => api.transitiveClosure(graph)],
    ['transitiveReduction', (graph) => api.transitiveReduction(graph)],
    ['minimumSpanningTree', () => api.minimumSpanningTree(make(false))],
    ['JSON', (graph) => READERS[kind](JSON.parse(JSON.stringify(graph)), options)],
  ])('%s keeps the equivalence', (_, derive) => {
    const graph = derive(make());
    expect(graph.adjacentNodes([0]).has([1])).toBe(true);
    expect(
      graph
        .nodes()
        .difference(new Set([[0]]))
        .has([1]),
    ).toBe(true);
    expect([...graph.nodes().difference(new Set([[0]]))]).not.toContainEqual([0]);
    const [edge] = [...graph.incidentEdges([0])].filter((each) => String(each) !== '<0 -> 0>');
    expect((graph.incidentNodes?.(edge) ?? edge).adjacentNode([0])).toEqual([1]);
  });

  test('a builder takes it from a graph, and refuses what is none', () => {
    const graph = BUILDERS[kind].from(make()).allowsSelfLoops(false).build();
    expect([graph.addNode([0]), graph.addNode([0])]).toEqual([true, false]);
    expectRefusal(() => connect(graph, [[7], [7]], 1), 'ERR_INVALID_VALUE', 'a self-loop on [7]');
    expectRefusal(
      () => BUILDERS[kind].directed().nodeEquivalence(byContents),
      'ERR_INVALID_TYPE',
      'an Equivalence',
    );
  });

  test('a node that holds itself is refused, and nothing is added', () => {
    const graph = under(byContents(), kind, true);
    const knot = [];
    knot.push(knot);
    expectRefusal(() => connect(graph, [[1], knot], 1), 'ERR_INVALID_VALUE', 'holds itself');
    expect([graph.nodes().size, graph.edges().size]).toEqual([0, 0]);
  });

  test('equals and hashCode follow it', () => {
    const frozen = (...args) => Immutable.copyOf(under(...args));
    const graph = frozen(caseBlind(), kind, false, ['a', 'B', 1], ['b', 'c', 2]);
    const equal = frozen(caseBlind(), kind, false, ['C', 'b', 2], ['B', 'A', 1]);
    expect([graph.equals(equal), graph.hashCode()]).toEqual([true, equal.hashCode()]);
    expect(graph.equals(frozen(caseBlind(), kind, false, ['a', 'b', 1], ['a', 'c', 2]))).toBe(false);
    const plain = frozen(undefined, kind, false, ['a', 'B', 1], ['B', 'c', 2]);
    expect([graph.equals(plain), plain.equals(graph)]).toEqual([false, false]);
  });

  test('it overrides equals and hashCode', () => {
    const [a, b] = [new Point(1), new Point(1)];
    const graph = under({ equivalent: Object.is, hash: () => 0 }, kind, true, [a, b, 1]);
    expect([graph.outDegree(a), graph.outDegree(b), api.toDot(graph).includes('n0 -> n1')]).toEqual([
      1,
      0,
      true,
    ]);
  });

  test('hash codes spread over graphs that differ in little', () => {
    const families = [
      (i, j) => [[i, j + 50, 1]],
      (i, j) => [
        [i, 100, 1],
        [j + 50, 100, 2],
      ],
      ...(kind === 'Graph'
        ? []
        : [
            (i, j) => [
              ['a', 'b', i],
              ['b', 'c', j + 50],
            ],
          ]),
      (i, j) => [...Array.from({ length: 30 }, (_, at) => [at, at, at + 9]), [i, j, 1]],
    ];
    for (const edgesOf of families) {
      const codes = Array.from({ length: 900 }, (_, at) => [at % 30, Math.floor(at / 30)])
        .filter(([i, j]) => i < j)
        .map(([i, j]) => Immutable.copyOf(graphOf(kind, false, edgesOf(i, j))).hashCode());
      expect(new Set(codes).size).toBeGreaterThan(codes.length - 3);
    }
  });
});

test.each([true, false])('the set methods of edges() compare ends by it (directed: %s)', (isDirected) => {
  const pair = isDirected ? EndpointPair.ordered : (u, v) => EndpointPair.unordered(v, u);
  const edges = under(byContents(), 'Graph', isDirected, [[0], [1]], [[1], [2]]).edges();
  const others = new Set([pair([0], [1]), pair([5], [6]), 'stranger']);
  expect([edges.union(others).size, edges.intersection(others).size]).toEqual([4, 1]);
  expect(edges.difference(others).has(pair([1], [2]))).toBe(true);
});

test('the first of equivalent nodes is the one that comes back, and its rule sees only nodes', () => {
  const graph = under(caseBlind(), 'Graph', true, ['Oslo', 'Rome'], ['ROME', 'oslo']);
  expect(String(graph.incidentEdges('OSLO'))).toBe('[<Oslo -> Rome>, <Rome -> Oslo>]');
  expect([...api.inducedSubgraph(graph, ['rome']).nodes()]).toEqual(['Rome']);
  expect([...Traverser.forGraph(graph).breadthFirst(['rome', 'ROME'])]).toEqual(['Rome', 'Oslo']);
  const users = under(
    byKey(({ name }) => name.trim()),
    'Graph',
    true,
    [{ name: 'a' }, { name: 'b' }],
  );
  expect(users.toJSON().nodes).toHaveLength(2);
});

test('reachableNodes starts from its node, though a list of that node is a node too', () => {
  expect([...api.reachableNodes(under(byContents(), 'Graph', true, [1, 2], [[1], 3]), 1)]).toEqual([1, 2]);
});

describe('a successor function of fresh arrays', () => {
  const moves = ([x, y]) =>
    [
      [x + 1, y],
      [x, y + 1],
    ].filter((cell) => Math.max(...cell) < 6);
  const starts = [
    [0, 0],
    [0, 0],
  ];

  test('is searched', () => {
    expect(api.shortestPath(moves, [0, 0], [5, 5], options).distance).toBe(10);
    const paths = api.shortestPaths(moves, [0, 0], options);
    const distances = paths.distances();
    expect([paths.distanceTo([2, 3]), distances.get([2, 3]), distances.size]).toEqual([5, 5, 36]);
    expect([distances.delete([2, 3]), distances.has([2, 3]), distances.set([0, 0], 1).size]).toEqual([
      true,
      false,
      35,
    ]);
    distances.clear();
    expect(distances.has([0, 0])).toBe(false);
    expect(
      api.reachableNodes(moves, [4, 4], options).equals(
        new Set([
          [4, 4],
          [4, 5],
          [5, 4],
          [5, 5],
        ]),
      ),
    ).toBe(true);
  });

  test('is walked', () => {
    for (const order of ['breadthFirst', 'depthFirstPreOrder', 'depthFirstPostOrder'])
      expect([...Traverser.forGraph(moves, options)[order](starts)]).toHaveLength(36);
    expect([...Traverser.forTree(() => [], options).breadthFirst(starts)]).toEqual([[0, 0]]);
  });

  test('is taken whole', () => {
    const of = (name) => api[name](moves, starts, options);
    const lists = [
      'topologicalSort',
      'topologicalLayers',
      'connectedComponents',
      'stronglyConnectedComponents',
    ];
    expect(lists.map((name) => of(name).length)).toEqual([36, 11, 1, 36]);
    expect(of('transitiveClosure').outDegree([4, 4])).toBe(4);
    expect(of('transitiveReduction').outDegree([4, 4])).toBe(2);
    expect(api.findCycle(([n]) => [[1 - n]], [[0]], options)).toEqual([[0], [1], [0]]);
    expect(of('hasCycle')).toBe(false);
  });

  test.each([
    (given) => Traverser.forGraph(moves, given),
    (given) => api.topologicalSort(moves, starts, given),
    (given) => api.transitiveClosure(moves, starts, given),
    (given) => api.shortestPath(moves, [0, 0], [1, 1], given),
    (given) => api.shortestPaths(moves, [0, 0], given),
    (given) => api.graphFromJSON({}, given),
  ])('a bare or uncalled equivalence is refused: %#', (call) => {
    expectRefusal(() => call(byContents()), 'ERR_INVALID_TYPE', 'options must be { equivalence }');
    expectRefusal(() => call({ equivalence: byContents }), 'ERR_INVALID_TYPE', 'must be an Equivalence');
  });
});

test('a graph refuses an equivalence that is not its own', () => {
  expectRefusal(
    () => api.shortestPath(directed([1, 2]), 1, 2, options),
    'ERR_INVALID_VALUE',
    'nodeEquivalence',
  );
  expect(api.reachableNodes(under(byContents(), 'Graph', true, [1, 2]), 1, options).size).toBe(2);
});

test('the factories of Traverser still serve as callbacks', () => {
  expect([directed([1, 2])].map(Traverser.forGraph).map((each) => [...each.breadthFirst(1)])).toEqual([
    [1, 2],
  ]);
});

test('the error for an absent node says when one with equal contents is there', () => {
  const knot = () => {
    const array = [];
    array.push(array);
    return array;
  };
  const graph = directed([[0, 0], new Date(0)], [tuple(1), knot()]);
  for (const node of [[0, 0], new Date(0)]) {
    expectRefusal(
      () => graph.successors(node),
      'ERR_INVALID_VALUE',
      /equal contents is; .* nodeEquivalence\(byContents\(\)\)$/,
    );
  }
  for (const node of [[0, 1], 'a', knot()])
    expectRefusal(() => graph.successors(node), 'ERR_INVALID_VALUE', /is not in the graph$/);
  expect(graph.outDegree(tuple(1))).toBe(1);
});

test('what a set method returns finds nodes as the graph does', () => {
  const graph = api.GraphBuilder.directed().nodeEquivalence(byContents()).build();
  graph.putEdge([0, 0], [0, 1]);
  const either = graph.successors([0, 0]).union(graph.predecessors([0, 1]));
  expect([either.size, either.has([0, 0]), either.has([0, 1]), either.has([1, 1])]).toEqual([
    2,
    true,
    true,
    false,
  ]);
});

test('a walk from an array that looks like a node names the option, and a list names its absent member', () => {
  const traverser = Traverser.forGraph(directed([[0, 0], 1]));
  for (const walk of ['breadthFirst', 'depthFirstPreOrder', 'depthFirstPostOrder']) {
    for (const start of [[0, 0], [[0, 0]]])
      expectRefusal(
        () => traverser[walk](start),
        'ERR_INVALID_VALUE',
        /^node \[0, 0\] .* equal contents is;/,
      );
    expectRefusal(() => traverser[walk]([1, 2]), 'ERR_INVALID_VALUE', /^node 2 is not in the graph$/);
  }
});
