/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import type { EquivalenceOptions } from '@psidium/internal';
import type { DenseGraph } from '../core/dense-graph';
import { GraphView } from '../model/graph-view';
import { edgeEntries, isGraph } from '../model/kinds';
import type {
  StandardMutableGraph,
  StandardMutableNetwork,
  StandardMutableValueGraph,
} from '../model/standard-types';
import type { AnyGraph, Graph, Network, ValueGraph } from '../model/types';
import { assemble } from './assemble';
import type { Successors } from './successors';
import { wholeGraph, type WholeGraph } from './to-dense';
import { sortedIds } from './topological-sort';

/**
 * A mutable copy of a directed graph, without each edge whose ends a longer path also joins. The edges that stay keep
 * their values or objects. It takes O(V × E) time at worst.
 *
 * @throws CycleError if there is a cycle
 * @example
 * toDot(transitiveReduction(dependencies));
 */
export function transitiveReduction<N, E>(graph: Network<N, E>): StandardMutableNetwork<N, E>;
export function transitiveReduction<N, V>(graph: ValueGraph<N, V>): StandardMutableValueGraph<N, V>;
export function transitiveReduction<N>(graph: Graph<N>): StandardMutableGraph<N>;
export function transitiveReduction<N>(
  successors: Successors<N>,
  startNodes: Iterable<N>,
  options?: EquivalenceOptions<N>,
): StandardMutableGraph<N>;
export function transitiveReduction<N>(...source: WholeGraph<N>): AnyGraph<N> {
  const dense = wholeGraph(source);
  const { store, side } = dense;
  const implied = impliedEdges(dense);
  const graph = isGraph<N>(source[0]) ? source[0] : new GraphView(store);
  const kept = edgeEntries(graph).filter(([u, v]) => !implied[side ? store.find(v, u) : store.find(u, v)]);
  return assemble(graph, graph.nodes(), kept);
}

/**
 * Marks the edges to drop. From each node's successors it searches onward, no further than the last of them in
 * topological order, and only until all but the first have been found again.
 */
function impliedEdges<N>(dense: DenseGraph<N>): Uint8Array {
  const { store, side } = dense;
  const { far, next, values } = store.edges;
  const sorted = sortedIds(dense);
  const ranks = new Int32Array(store.nodes.elements.length);
  sorted.forEach((id, rank) => (ranks[id] = rank));
  const implied = new Uint8Array(values.length);
  const seenBy = new Int32Array(ranks.length).fill(-1);
  // For a successor of the current node that has not been found again, the edge to it.
  const direct = new Int32Array(ranks.length);
  for (const id of sorted) {
    const queue: number[] = [];
    let lastRank = 0;
    for (let half = store.edges.first(id, side); half; half = next[half]!) {
      const successor = far[half]!;
      queue.push(successor);
      seenBy[successor] = id;
      direct[successor] = half >> 1;
      lastRank = Math.max(lastRank, ranks[successor]!);
    }
    let doubtful = queue.length - 1;
    for (let at = 0; at < queue.length && doubtful > 0; at++) {
      if (ranks[queue[at]!] === lastRank) continue;
      for (let half = store.edges.first(queue[at]!, side); half; half = next[half]!) {
        const reached = far[half]!;
        if (direct[reached]) {
          implied[direct[reached]] = 1;
          direct[reached] = 0;
          doubtful--;
        } else if (seenBy[reached] !== id && ranks[reached]! < lastRank) {
          seenBy[reached] = id;
          queue.push(reached);
        }
      }
    }
    for (const reached of queue) direct[reached] = 0;
  }
  return implied;
}
