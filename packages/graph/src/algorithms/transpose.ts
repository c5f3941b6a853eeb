import { checkGraph, isNetwork, isValueGraph } from '../model/kinds';
import type { StandardGraph, StandardNetwork, StandardValueGraph } from '../model/standard-types';
import { ORIGINALS, TransposedGraph, TransposedNetwork, TransposedValueGraph } from '../model/transposed';
import type { AnyGraph, Graph, Network, ValueGraph } from '../model/types';

/**
 * A live view of `graph` with each edge reversed, made in constant time. An undirected graph is returned as it is, and
 * transposing twice gives the original.
 *
 * @example
 * const affected = reachableNodes(transpose(imports), 'util.ts');
 */
export function transpose<N, E>(graph: StandardNetwork<N, E>): StandardNetwork<N, E>;
export function transpose<N, V>(graph: StandardValueGraph<N, V>): StandardValueGraph<N, V>;
export function transpose<N, E>(graph: Network<N, E>): Network<N, E>;
export function transpose<N, V>(graph: ValueGraph<N, V>): ValueGraph<N, V>;
export function transpose<N>(graph: StandardGraph<N>): StandardGraph<N>;
export function transpose<N>(graph: Graph<N>): Graph<N>;
export function transpose<N>(graph: AnyGraph<N>): AnyGraph<N> {
  checkGraph(graph);
  if (!graph.isDirected()) return graph;
  const original = ORIGINALS.get(graph) as AnyGraph<N> | undefined;
  if (original) return original;
  if (isNetwork(graph)) return new TransposedNetwork(graph);
  return isValueGraph(graph) ? new TransposedValueGraph(graph) : new TransposedGraph(graph);
}
