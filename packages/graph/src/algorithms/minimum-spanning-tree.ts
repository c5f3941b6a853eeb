import { checkFunction, checkOptions, invalidValue } from '@psidium/internal';
import { numberAll } from '../core/numbering';
import { checkGraph, edgeEntries, isValueGraph } from '../model/kinds';
import type {
  StandardMutableGraph,
  StandardMutableNetwork,
  StandardMutableValueGraph,
} from '../model/standard-types';
import type { AnyGraph, Graph, Network, ValueGraph } from '../model/types';
import { assemble } from './assemble';
import { DisjointSets } from './disjoint-sets';
import { checkWeight, type WeightOptions } from './weights';

/**
 * A mutable copy of an undirected graph with all its nodes, and the lightest edges that keep them as connected as they
 * were: a tree for each component. Of equal weights, the earlier in `edges()` wins. A weight may be negative, but not
 * `NaN`. It takes O(E log E) time.
 *
 * @example
 * const cables = minimumSpanningTree(distances);
 */
export function minimumSpanningTree<N, E>(
  graph: Network<N, E>,
  options?: WeightOptions<N, E>,
): StandardMutableNetwork<N, E>;
export function minimumSpanningTree<N, V>(
  graph: ValueGraph<N, V>,
  options?: WeightOptions<N, V>,
): StandardMutableValueGraph<N, V>;
export function minimumSpanningTree<N>(graph: Graph<N>, options?: WeightOptions<N>): StandardMutableGraph<N>;
export function minimumSpanningTree<N, T>(
  graph: AnyGraph<N, T>,
  options: WeightOptions<N, T> = {},
): AnyGraph<N, T> {
  checkGraph(graph);
  checkOptions(options);
  const { weight = isValueGraph(graph) ? (_from, _to, value) => value as number : () => 1 } = options;
  checkFunction(weight, 'weight');
  if (graph.isDirected()) throw invalidValue('graph must be undirected, got a directed one');

  const nodes = numberAll(graph.nodes());
  const sets = new DisjointSets(nodes.elements.length);
  const kept = edgeEntries(graph)
    .map((edge) => ({
      edge,
      weight: checkWeight(weight(...edge), edge[0], edge[1], -Infinity),
    }))
    .sort((a, b) => (a.weight < b.weight ? -1 : a.weight > b.weight ? 1 : 0))
    .map(({ edge }) => edge)
    .filter(([u, v]) => sets.join(nodes.idOf(u), nodes.idOf(v)));
  return assemble(graph, nodes.elements, kept);
}
