import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/expect-refusal';
import { EndpointPair, naturalOrder, NetworkBuilder } from '../../src/index';
import { BUILDERS, connect, graphOf, KINDS } from '../support/graphs';

const settingsOf = (graph) => [graph.isDirected(), graph.allowsSelfLoops(), graph.nodeOrder()];

describe.each(KINDS)('%sBuilder', (kind) => {
  const Builder = BUILDERS[kind];

  test('a later setting does not reach a graph that is built', () => {
    const builder = Builder.undirected();
    const first = builder.build();
    const second = builder.allowsSelfLoops(true).nodeOrder(naturalOrder()).build();
    expect([first, second].map(settingsOf)).toEqual([
      [false, false, 'insertion'],
      [false, true, naturalOrder()],
    ]);
  });

  test('from takes the settings, and none of the contents', () => {
    const graph = Builder.directed().allowsSelfLoops(true).nodeOrder(naturalOrder()).build();
    graph.addNode(1);
    const other = Builder.from(graph).build();
    expect([...settingsOf(other), other.nodes().size]).toEqual([true, true, naturalOrder(), 0]);
  });

  test('a comparator only orders: nodes that it ties stay distinct', () => {
    const graph = Builder.directed()
      .nodeOrder((a, b) => a.length - b.length)
      .build();
    for (const node of ['ccc', 'b', 'a']) graph.addNode(node);
    expect([...graph.nodes()]).toEqual(['b', 'a', 'ccc']);
  });

  test('natural order refuses a stranger, whichever nodes were removed', () => {
    const graph = Builder.directed().nodeOrder(naturalOrder()).build();
    expectRefusal(() => graph.addNode({}), 'ERR_INVALID_TYPE', 'no natural order');
    for (const node of [1, 0, 2]) graph.addNode(node);
    for (const node of [1, 2]) graph.removeNode(node);
    expectRefusal(() => graph.addNode('a'), 'ERR_INVALID_TYPE', '"a" and 0 have no natural order');
    graph.removeNode(0);
    expect(graph.addNode('a')).toBe(true);
  });

  test.each([0, 3, 1000])('a graph grows past an expectedNodeCount of %d', (count) => {
    const graph = Builder.directed().expectedNodeCount(count).build();
    for (let node = 1; node <= 1100; node++) connect(graph, [node, 0], node);
    expect([graph.inDegree(0), ...graph.successors(1100)]).toEqual([1100, 0]);
  });

  test('the immutable builder chains, and can go on after build', () => {
    const builder = Builder.directed().allowsSelfLoops(true).immutable();
    const first = connect(builder.addNode('a'), ['a', 'b'], 1).build();
    const second = connect(builder, [EndpointPair.ordered('b', 'b')], 2).build();
    expect(first[Symbol.toStringTag]).toBe(`Immutable${kind}`);
    expect(first.equals(graphOf(kind, true, [['a', 'b', 1]]))).toBe(true);
    expect(
      second.equals(
        graphOf(kind, true, [
          ['a', 'b', 1],
          ['b', 'b', 2],
        ]),
      ),
    ).toBe(true);
  });

  test.each([
    [() => new Builder(), 'ERR_INVALID_TYPE', 'use directed or undirected'],
    [() => Builder.from(null), 'ERR_INVALID_TYPE', `graph must be a ${kind}, got null`],
    [() => Builder.directed().allowsSelfLoops(), 'ERR_INVALID_TYPE', 'allowsSelfLoops must be a boolean'],
    [
      () => Builder.directed().nodeOrder('sorted'),
      'ERR_INVALID_TYPE',
      'order must be a function, got "sorted"',
    ],
    [
      () => Builder.directed().nodeOrder(naturalOrder).build().addNode(1),
      'ERR_INVALID_TYPE',
      'write naturalOrder()',
    ],
    [() => Builder.directed().expectedNodeCount(-1), 'ERR_INVALID_VALUE', 'from 0 to 16777216, got -1'],
    [() => Builder.directed().expectedNodeCount(1.5), 'ERR_INVALID_VALUE', 'got 1.5'],
  ])('bad setting %# is refused', expectRefusal);
});

test("a network's own settings are checked, and carried by from", () => {
  const network = NetworkBuilder.from(
    NetworkBuilder.directed().allowsParallelEdges(true).edgeOrder(naturalOrder()).build(),
  ).build();
  for (const edge of [2, 10, 1]) network.addEdge('a', 'b', edge);
  expect([...network.edges()]).toEqual([1, 2, 10]);
  network.removeEdge(2);
  expect([...network.edges()]).toEqual([1, 10]);
  expectRefusal(
    () => NetworkBuilder.directed().allowsParallelEdges(1),
    'ERR_INVALID_TYPE',
    'must be a boolean',
  );
  expectRefusal(
    () => NetworkBuilder.directed().edgeOrder(null),
    'ERR_INVALID_TYPE',
    'order must be a function',
  );
  const byBoolean = NetworkBuilder.directed()
    .edgeOrder((a, b) => a > b)
    .build();
  expectRefusal(
    () => byBoolean.addEdge('a', 'b', 1),
    'ERR_INVALID_TYPE',
    'result must be a number, got false',
  );
});

test('sorted nodes stay right when removed edges alone make the graph renumber them', () => {
  const graph = BUILDERS.Graph.directed().nodeOrder(naturalOrder()).build();
  for (const node of ['gone', 'b', 'a']) graph.addNode(node);
  graph.removeNode('gone');
  for (let round = 0; round < 100; round++) {
    expect([...graph.nodes()]).toEqual(['a', 'b']);
    graph.putEdge('a', 'b');
    graph.removeEdge('a', 'b');
  }
});
