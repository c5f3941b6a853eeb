export { connectedComponents, stronglyConnectedComponents } from './algorithms/components';
export { condensation } from './algorithms/condensation';
export { copyOf, inducedSubgraph } from './algorithms/copies';
export { CycleError } from './algorithms/cycle-error';
export { findCycle, hasCycle } from './algorithms/cycles';
export { minimumSpanningTree } from './algorithms/minimum-spanning-tree';
export { reachableNodes } from './algorithms/reachable-nodes';
export { topologicalLayers, topologicalSort } from './algorithms/topological-sort';
export { transitiveClosure } from './algorithms/transitive-closure';
export { transitiveReduction } from './algorithms/transitive-reduction';
export { transpose } from './algorithms/transpose';
export { Traverser } from './algorithms/traverser';
export { GraphBuilder } from './builders/graph-builder';
export { graphOf, valueGraphOf } from './builders/graph-of';
export { NetworkBuilder } from './builders/network-builder';
export { ValueGraphBuilder } from './builders/value-graph-builder';
export { byContents, byKey, Equivalence, hashCodeOf, naturalOrder, tuple } from '@psidium/internal';
export { EndpointPair } from './core/endpoint-pair';
export { graphFromJSON, networkFromJSON, valueGraphFromJSON } from './exchange/from-json';
export { toDot } from './exchange/to-dot';
export { toGraphology } from './exchange/to-graphology';
export { toMermaid } from './exchange/to-mermaid';
export { ImmutableGraph } from './model/immutable-graph';
export { ImmutableNetwork } from './model/immutable-network';
export { ImmutableValueGraph } from './model/immutable-value-graph';
export { pathsByDistance } from './paths/paths-by-distance';
export { shortestPath } from './paths/shortest-path';
export { shortestPathWhere } from './paths/shortest-path-where';
export { shortestPaths } from './paths/shortest-paths';
export type { EquivalenceOptions, ErrorCode, Tuple } from '@psidium/internal';
export type { Successors } from './algorithms/successors';
export type { TransitiveClosureOptions } from './algorithms/transitive-closure';
export type { WeightOptions } from './algorithms/weights';
export type { ImmutableGraphBuilder } from './builders/graph-builder';
export type { GraphOfOptions } from './builders/graph-of';
export type { ImmutableNetworkBuilder } from './builders/network-builder';
export type { ImmutableValueGraphBuilder } from './builders/value-graph-builder';
export type { ElementOrder } from './core/element-order';
export type { GraphSet } from './core/graph-set';
export type { FromJSONOptions } from './exchange/from-json';
export type { GraphJSON } from './model/graph-json';
export type { PictureOptions } from './exchange/picture';
export type { DotAttributes, DotOptions } from './exchange/to-dot';
export type { GraphologyOptions } from './exchange/to-graphology';
export type {
  StandardGraph,
  StandardMutableGraph,
  StandardMutableNetwork,
  StandardMutableValueGraph,
  StandardNetwork,
  StandardValueGraph,
} from './model/standard-types';
export type {
  AnyGraph,
  BaseGraph,
  Graph,
  MutableGraph,
  MutableNetwork,
  MutableValueGraph,
  Network,
  ValueGraph,
} from './model/types';
export type { NetworkPath, Path } from './paths/path';
export type {
  GoalOptions,
  SearchOptions,
  ShortestPathOptions,
  ShortestPathsOptions,
} from './paths/search-options';
export type { ShortestPaths } from './paths/shortest-paths';
