/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import { tracePath, type AnyPath } from './path';
import type { SearchTree } from './search-tree';
import type { Barrier, WeightedGraph } from './weighted-graph';

/** Sums of the same weights in another order differ by less than this part of themselves. */
export const ROUNDING = 1e-9;

export interface Strategy {
  /** A bound on the distance that is left, which makes the search A*. */
  readonly estimate?: ((id: number) => number) | undefined;
  /** Follows the edges against their direction, to find paths that end at the start. */
  readonly backwards?: boolean;
  /** The distance at the start. */
  readonly offset?: number;
  /** In place of the caller's. */
  readonly maxDistance?: number;
  readonly isBarred?: Barrier;
  /** Hears of each node to which a shorter path has been found. With it, `maxNodes` is for the listener to check. */
  readonly onCloser?: (id: number, distance: number, isNew: boolean) => void;
}

/** Dijkstra's algorithm, a step at a time. */
export class PathSearch<N> {
  readonly tree: SearchTree;
  readonly #graph: WeightedGraph<N>;
  readonly #strategy: Strategy;

  /** @param tree an empty one */
  constructor(graph: WeightedGraph<N>, tree: SearchTree, start: number, strategy: Strategy = {}) {
    this.tree = tree;
    this.#graph = graph;
    this.#strategy = strategy;
    if (graph.isNetwork) tree.arrivals = [];
    this.reach(tree.add(start), -1, strategy.offset ?? 0);
    tree.open.push(0, 0);
  }

  /** The slot of the nearest node that is still to be expanded, or -1. */
  settle(): number {
    const { open, closed } = this.tree;
    while (open.size > 0) {
      const slot = open.pop();
      if (closed[slot]) continue;
      closed[slot] = 1;
      return slot;
    }
    return -1;
  }

  /** Tries each edge of a settled node. */
  expand(from: number): void {
    const graph = this.#graph;
    const { tree } = this;
    const { estimate, backwards, isBarred, onCloser, maxDistance = graph.maxDistance } = this.#strategy;
    const id = tree.ids[from]!;
    const base = tree.distances[from]!;
    const first = backwards ? graph.store.edges.first(id, graph.side ^ 1) : graph.firstHalf(id);
    if (graph.explore) tree.reserve(graph.store.nodes.elements.length);
    const { far, next, values } = graph.store.edges;
    const readsValues = graph.readsValues && !isBarred;
    for (let half = first; half; half = next[half]!) {
      const other = far[half]!;
      const weight = readsValues
        ? (values[half >> 1] as number)
        : graph.weigh(backwards ? other : id, backwards ? id : other, half >> 1, isBarred);
      const distance = base + weight;
      let slot = tree.slotOf(other);
      const isNew = slot < 0;
      if (distance >= (isNew ? Infinity : tree.distances[slot]!) || distance > maxDistance) continue;
      if (isNew) slot = tree.add(other);
      this.reach(slot, from, distance);
      // A heuristic that never overestimates may still settle a node too early.
      if (estimate) tree.closed[slot] = 0;
      tree.open.push(slot, estimate ? distance + estimate(other) : distance);
      if (onCloser) onCloser(other, distance, isNew);
      else graph.checkReached(tree.size);
    }
  }

  /** Records the edge that was weighed last as the way to a node. */
  reach(slot: number, parent: number, distance: number): void {
    const { distances, parents, arrivals } = this.tree;
    distances[slot] = distance;
    parents[slot] = parent;
    if (arrivals) arrivals[slot] = this.#graph.lightest;
  }

  /** Goes on to the nearest node that passes a test, and returns its slot, or -1. */
  until(isGoal: (id: number) => boolean): number {
    let slot = this.settle();
    for (; slot >= 0 && !isGoal(this.tree.ids[slot]!); slot = this.settle()) this.expand(slot);
    return slot;
  }
}

/** The path to a slot of a tree, or `undefined` for -1. */
export function pathIn<N>(
  { store }: WeightedGraph<N>,
  tree: SearchTree,
  end: number,
): AnyPath<N> | undefined {
  return end < 0 ? undefined : tracePath(tree, end, (slot) => store.nodes.at(tree.ids[slot]!));
}
