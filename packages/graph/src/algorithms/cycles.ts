/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import type { DenseGraph } from '../core/dense-graph';
import { sizeOf, type Bundle } from '../core/network-store';
import { isGraph, isNetwork } from '../model/kinds';
import { wholeGraph, type WholeGraph } from './to-dense';

const ON_PATH = 1;
const DONE = 2;

/**
 * Some cycle, as a path that ends where it began, or `undefined` if there is none. A cycle uses no edge twice: a
 * self-loop is one, and so are parallel edges in an undirected network. It takes linear time.
 *
 * @example
 * findCycle((n: number) => [(n + 1) % 3], [0]); // [0, 1, 2, 0]
 */
export function findCycle<N>(...graph: WholeGraph<N>): N[] | undefined {
  const [source] = graph;
  const dense = wholeGraph(graph);
  return cycleIn(dense, isGraph(source) && isNetwork(source) && dense.pairSide === undefined);
}

/**
 * Whether {@link findCycle} finds a cycle.
 *
 * @example
 * if (hasCycle(imports)) console.warn('circular imports');
 */
export function hasCycle<N>(...graph: WholeGraph<N>): boolean {
  return findCycle(...graph) !== undefined;
}

/** @param bundled whether the store's values are a network's bundles of edges */
export function cycleIn<N>({ store, side }: DenseGraph<N>, bundled = false): N[] | undefined {
  const { nodes, edges } = store;
  const { far, next } = edges;
  const state = new Uint8Array(nodes.elements.length);
  const isSingle = (edge: number): boolean =>
    !bundled || sizeOf(edges.values[edge] as Bundle<N, unknown>) === 1;
  // The halves that lead from the root to the current node.
  const trail: number[] = [];
  for (const root of store.ids()) {
    if (state[root]) continue;
    state[root] = ON_PATH;
    let half = edges.first(root, side);
    while (half || trail.length > 0) {
      if (!half) {
        const arrival = trail.pop()!;
        state[far[arrival]!] = DONE;
        half = next[arrival]!;
        continue;
      }
      const id = far[half]!;
      if (!state[id]) {
        state[id] = ON_PATH;
        trail.push(half);
        half = edges.first(id, side);
      } else if (state[id] === DONE || (trail.at(-1) === (half ^ 1) && isSingle(half >> 1))) {
        half = next[half]!;
      } else {
        const path = [root, ...trail.map((step) => far[step]!), id];
        return path.slice(path.indexOf(id)).map((step) => nodes.at(step));
      }
    }
    state[root] = DONE;
  }
  return undefined;
}
