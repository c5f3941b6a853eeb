import {
  byContents,
  byKey,
  connectedComponents,
  copyOf,
  EndpointPair,
  findCycle,
  GraphBuilder,
  graphFromJSON,
  graphOf,
  ImmutableGraph,
  inducedSubgraph,
  minimumSpanningTree,
  naturalOrder,
  NetworkBuilder,
  pathsByDistance,
  reachableNodes,
  shortestPath,
  shortestPaths,
  toDot,
  toGraphology,
  topologicalSort,
  transitiveClosure,
  transitiveReduction,
  transpose,
  Traverser,
  ValueGraphBuilder,
  valueGraphFromJSON,
  type AnyGraph,
  type Graph,
  type ImmutableNetwork,
  type ImmutableValueGraph,
  type StandardMutableGraph,
  type StandardMutableNetwork,
  type StandardMutableValueGraph,
  type MutableGraph,
  type Network,
  type NetworkPath,
  type Path,
  type StandardValueGraph,
  type ValueGraph,
} from '@psidium/graph';
import { expectTypeOf } from 'vitest';

interface Flight {
  minutes: number;
}

const graph = GraphBuilder.directed<string>().nodeOrder(naturalOrder()).build();
const roads = ValueGraphBuilder.undirected<string, number>().build();
const flights = NetworkBuilder.directed<string, Flight>()
  .edgeOrder((a, b) => a.minutes - b.minutes)
  .build();

// Builders
expectTypeOf(graph).toEqualTypeOf<StandardMutableGraph<string>>();
expectTypeOf(GraphBuilder.directed().build<number>()).toEqualTypeOf<StandardMutableGraph<number>>();
expectTypeOf(NetworkBuilder.from(flights).build()).toEqualTypeOf<StandardMutableNetwork<string, Flight>>();
const frozenRoads = ValueGraphBuilder.from(roads).immutable().putEdgeValue('a', 'b', 1).build();
expectTypeOf(frozenRoads).toEqualTypeOf<ImmutableValueGraph<string, number>>();
// @ts-expect-error -- flights have no natural order
NetworkBuilder.directed<string, Flight>().edgeOrder(naturalOrder());
// @ts-expect-error -- constructors are private
new GraphBuilder();
// @ts-expect-error -- constructors are private
new ImmutableGraph();

// Queries and changes
expectTypeOf(graph.successors('a')).toExtend<ReadonlySet<string>>();
expectTypeOf(graph.edges()).toExtend<ReadonlySet<EndpointPair<string>>>();
expectTypeOf(flights.edges()).toExtend<ReadonlySet<Flight>>();
expectTypeOf(roads.edgeValue(EndpointPair.unordered('a', 'b'))).toEqualTypeOf<number | undefined>();
expectTypeOf(roads.edgeValueOrDefault('a', 'b', 0)).toEqualTypeOf<number>();
expectTypeOf(roads.edgeValueOrDefault('a', 'b', null)).toEqualTypeOf<number | null>();
expectTypeOf([...EndpointPair.ordered<string>('a', 'b')]).toEqualTypeOf<string[]>();
// @ts-expect-error -- a node of another type
graph.putEdge('a', 1);
// @ts-expect-error -- the value is missing
roads.putEdgeValue('a', 'b');
// @ts-expect-error -- sets are read-only
graph.nodes().add('a');
// @ts-expect-error -- an immutable graph takes no changes
frozenRoads.addNode('a');

// Kinds
expectTypeOf(frozenRoads).toExtend<ValueGraph<string, number>>();
expectTypeOf<ImmutableGraph<string>>().toExtend<Graph<string>>();
expectTypeOf<ImmutableNetwork<string, Flight>>().toExtend<Network<string, Flight>>();
expectTypeOf(roads).toExtend<Graph<string>>();
expectTypeOf(flights).toExtend<AnyGraph<unknown>>();
expectTypeOf(flights).not.toExtend<Graph<string>>();

// Algorithms keep the kind of graph, and infer the nodes.
expectTypeOf(copyOf(frozenRoads)).toEqualTypeOf<StandardMutableValueGraph<string, number>>();
expectTypeOf(inducedSubgraph(flights, ['a'])).toEqualTypeOf<StandardMutableNetwork<string, Flight>>();
expectTypeOf(transpose(roads)).toEqualTypeOf<StandardValueGraph<string, number>>();
expectTypeOf(transitiveReduction(graph)).toEqualTypeOf<StandardMutableGraph<string>>();
expectTypeOf(transitiveClosure(flights, { selfLoops: 'never' })).toEqualTypeOf<ImmutableGraph<string>>();
expectTypeOf(minimumSpanningTree(roads)).toEqualTypeOf<StandardMutableValueGraph<string, number>>();
expectTypeOf(topologicalSort(flights)).toEqualTypeOf<string[]>();
expectTypeOf(topologicalSort(frozenRoads)).toEqualTypeOf<string[]>();
expectTypeOf(connectedComponents(roads)).toEqualTypeOf<string[][]>();
expectTypeOf(findCycle((n: number) => [n + 1], [0])).toEqualTypeOf<number[] | undefined>();
expectTypeOf(reachableNodes(flights, 'a')).toExtend<ReadonlySet<string>>();
expectTypeOf(Traverser.forGraph(roads).breadthFirst('a')).toEqualTypeOf<Iterable<string>>();
// @ts-expect-error -- a function needs start nodes
topologicalSort((n: number) => [n + 1]);

// Options see the edge's value or object.
expectTypeOf(shortestPath(roads, 'a', 'b', { weight: (_from, _to, km) => km * 2 })).toEqualTypeOf<
  Path<string> | undefined
>();
const byMinutes = shortestPaths(flights, 'a', { weight: (_from, _to, flight) => flight.minutes });
expectTypeOf(byMinutes.pathTo('b')).toEqualTypeOf<NetworkPath<string, Flight> | undefined>();
toDot(flights, { edgeLabel: (_from, _to, flight) => flight.minutes.toFixed() });
toGraphology(roads);

expectTypeOf(graphFromJSON({})).toEqualTypeOf<StandardMutableGraph<string>>();
expectTypeOf(valueGraphFromJSON({}, { node: ({ key }) => Number(key), edge: () => 1 })).toEqualTypeOf<
  StandardMutableValueGraph<number, number>
>();

// An equivalence must take the nodes, and does not decide their type.
const cells = ([x, y]: [number, number]): [number, number][] => [[x + 1, y]];
expectTypeOf(topologicalSort(cells, [[0, 0]], { equivalence: byContents() })).toEqualTypeOf<
  [number, number][]
>();
expectTypeOf([graph].map(Traverser.forGraph)).toEqualTypeOf<Traverser<string>[]>();
GraphBuilder.directed<string>().nodeEquivalence(byKey((name) => name.toLowerCase()));
// @ts-expect-error -- an equivalence of other nodes
GraphBuilder.directed<number>().nodeEquivalence(byKey((name: string) => name));

// Our own graphs have more than the interfaces that a user may implement.
expectTypeOf(graph).toExtend<MutableGraph<string>>();
roads.forEachEdge((_from, _to, km) => km.toFixed());
transpose(frozenRoads).forEachEdge((_from, _to, km) => km.toFixed());
expectTypeOf(roads.asNetwork()).toExtend<Network<string, EndpointPair<string>>>();
expectTypeOf(graphOf({ a: ['b'], c: [] })).toEqualTypeOf<StandardMutableGraph<string>>();
expectTypeOf(graphOf([[1, 2]])).toEqualTypeOf<StandardMutableGraph<number>>();
expectTypeOf(graphOf(new Map([[1, [2]]]))).toEqualTypeOf<StandardMutableGraph<number>>();
expectTypeOf([...pathsByDistance(flights, 'a', 'b')]).toEqualTypeOf<NetworkPath<string, Flight>[]>();
