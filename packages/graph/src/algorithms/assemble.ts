import { networkRulesOf } from '../model/copy-network-store';
import { isNetwork, isValueGraph, rulesOf, type EdgeEntry } from '../model/kinds';
import { StoredMutableGraph } from '../model/mutable-graph';
import { StoredMutableNetwork } from '../model/mutable-network';
import { StoredMutableValueGraph } from '../model/mutable-value-graph';
import type { AnyGraph } from '../model/types';

/** A mutable graph of the same kind and settings as `model`, with these nodes and edges. */
export function assemble<N, T>(
  model: AnyGraph<N, T>,
  nodes: Iterable<N>,
  edges: Iterable<EdgeEntry<N, T>>,
): AnyGraph<N, T> {
  const graph = isNetwork(model)
    ? new StoredMutableNetwork(networkRulesOf(model))
    : isValueGraph(model)
      ? new StoredMutableValueGraph<N, T>(rulesOf(model))
      : new StoredMutableGraph(rulesOf(model));
  for (const node of nodes) graph.addNode(node);
  for (const [u, v, detail] of edges) {
    if ('addEdge' in graph) graph.addEdge(u, v, detail);
    else if ('putEdgeValue' in graph) graph.putEdgeValue(u, v, detail);
    else graph.putEdge(u, v);
  }
  return graph;
}
