/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import type { DenseGraph } from '../core/dense-graph';
import { zeros } from '../core/typed-arrays';
import { CycleError } from './cycle-error';
import { cycleIn } from './cycles';
import { MinHeap } from './min-heap';
import { checkDirected, wholeGraph, type WholeGraph } from './to-dense';

/**
 * The nodes of a directed graph, each before its successors. It is stable: of the nodes that could come next, the
 * first in node order does, so an order that is already right is kept. It takes O(E + V log V) time.
 *
 * @throws CycleError if there is a cycle
 * @example
 * topologicalSort((task: string) => unlocks.get(task) ?? [], ['install']); // ['install', 'build', 'test']
 */
export function topologicalSort<N>(...graph: WholeGraph<N>): N[] {
  const dense = wholeGraph(graph);
  return sortedIds(dense).map((id) => dense.store.nodes.at(id));
}

/**
 * The nodes of a directed graph in layers, each node in the first that comes after all its predecessors. No edge joins
 * two nodes of a layer, so a layer's tasks can run together. Each is in node order. It takes O(E + V log V) time.
 *
 * @throws CycleError if there is a cycle
 * @example
 * for (const layer of topologicalLayers(tasks)) await Promise.all(layer.map(run));
 */
export function topologicalLayers<N>(...graph: WholeGraph<N>): N[][] {
  const dense = wholeGraph(graph);
  const { nodes, edges } = dense.store;
  const depths = zeros<Int32Array>(Int32Array, nodes.elements.length);
  const layers: N[][] = [];
  for (const id of sortedIds(dense)) {
    const depth = depths[id]!;
    layers[depth] ??= [];
    for (let half = edges.first(id, dense.side); half; half = edges.next[half]!) {
      const successor = edges.far[half]!;
      depths[successor] = Math.max(depths[successor]!, depth + 1);
    }
  }
  for (const id of dense.store.ids()) layers[depths[id]!]!.push(nodes.at(id));
  return layers;
}

/** Kahn's algorithm, with the ready nodes in a heap. */
export function sortedIds<N>(dense: DenseGraph<N>): number[] {
  checkDirected(dense);
  const { store, side } = dense;
  const { nodes, edges } = store;
  const ranks = zeros<Int32Array>(Int32Array, nodes.elements.length);
  const awaited = zeros<Int32Array>(Int32Array, nodes.elements.length);
  const ready = new MinHeap();
  let rank = 0;
  for (const id of store.ids()) {
    ranks[id] = rank++;
    awaited[id] = edges.count(id, side ^ 1);
    if (awaited[id] === 0) ready.push(id, ranks[id]);
  }
  const sorted: number[] = [];
  while (ready.size > 0) {
    const id = ready.pop();
    sorted.push(id);
    for (let half = edges.first(id, side); half; half = edges.next[half]!) {
      const successor = edges.far[half]!;
      if (--awaited[successor]! === 0) ready.push(successor, ranks[successor]!);
    }
  }
  if (sorted.length < rank) throw new CycleError(cycleIn(dense)!);
  return sorted;
}
