import { ownDenseGraph } from '../core/dense-graph';
import { GraphStore } from '../core/graph-store';
import { edgeEntries, rulesOf } from './kinds';
import type { Graph } from './types';

/** A new store with the contents of a graph or a value graph, ours or not. */
export function copyStore<N, V>(graph: Graph<N>): GraphStore<N, V> {
  const store = new GraphStore<N, unknown>(rulesOf(graph));
  const dense = ownDenseGraph<N>(graph);
  if (dense && !dense.side) {
    store.load(dense.store);
  } else {
    for (const node of graph.nodes()) store.addNode(node);
    for (const [u, v, value] of edgeEntries(graph)) store.set(u, v, value);
  }
  return store as GraphStore<N, V>;
}
