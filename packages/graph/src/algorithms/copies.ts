import { checkIterable } from '@psidium/internal';
import { ownDenseGraph } from '../core/dense-graph';
import { Numbering } from '../core/numbering';
import {
  checkGraph,
  edgeEntries,
  isNetwork,
  isValueGraph,
  nodeEquivalenceOf,
  type EdgeEntry,
} from '../model/kinds';
import type {
  StandardMutableGraph,
  StandardMutableNetwork,
  StandardMutableValueGraph,
} from '../model/standard-types';
import type { AnyGraph, Graph, Network, ValueGraph } from '../model/types';
import { assemble } from './assemble';

/**
 * A mutable copy, of the same kind and with the same settings. As in Guava, its edges are added in the order of
 * `graph.edges()`. It takes linear time.
 *
 * @example
 * const draft = copyOf(published);
 */
export function copyOf<N, E>(graph: Network<N, E>): StandardMutableNetwork<N, E>;
export function copyOf<N, V>(graph: ValueGraph<N, V>): StandardMutableValueGraph<N, V>;
export function copyOf<N>(graph: Graph<N>): StandardMutableGraph<N>;
export function copyOf<N>(graph: AnyGraph<N>): AnyGraph<N> {
  checkGraph(graph);
  return assemble(graph, graph.nodes(), edgeEntries(graph));
}

/**
 * A mutable copy of some nodes, added in the order given, and of the edges between them. It refuses a node that is
 * not in the graph, and takes time in proportion to the edges that leave those nodes.
 *
 * @example
 * const needed = inducedSubgraph(imports, reachableNodes(imports, 'main.ts'));
 */
export function inducedSubgraph<N, E>(graph: Network<N, E>, nodes: Iterable<N>): StandardMutableNetwork<N, E>;
export function inducedSubgraph<N, V>(
  graph: ValueGraph<N, V>,
  nodes: Iterable<N>,
): StandardMutableValueGraph<N, V>;
export function inducedSubgraph<N>(graph: Graph<N>, nodes: Iterable<N>): StandardMutableGraph<N>;
export function inducedSubgraph<N>(graph: AnyGraph<N>, nodes: Iterable<N>): AnyGraph<N> {
  checkGraph(graph);
  checkIterable(nodes, 'nodes');
  const chosen = new Numbering(nodeEquivalenceOf(graph));
  const store = ownDenseGraph<N>(graph)?.store;
  for (const node of nodes) {
    // The copy has the graph's own node, and not the equivalent one that named it.
    if (chosen.idOf(node) < 0) chosen.add(store ? store.nodes.at(store.require(node)) : node);
  }
  const order = graph.nodeOrder();
  const inOrder = order === 'insertion' ? chosen.elements : [...chosen.elements].sort(order);
  const edges = inOrder.flatMap((u) => edgesLeaving(graph, u).filter(([, v]) => chosen.idOf(v) >= 0));
  return assemble(graph, chosen.elements, edges);
}

function edgesLeaving<N>(graph: AnyGraph<N>, u: N): EdgeEntry<N, unknown>[] {
  if (isNetwork(graph)) {
    return Array.from(graph.outEdges(u), (edge) => [u, graph.incidentNodes(edge).adjacentNode(u), edge]);
  }
  return Array.from(graph.successors(u), (v) => [u, v, isValueGraph(graph) && graph.edgeValue(u, v)]);
}
