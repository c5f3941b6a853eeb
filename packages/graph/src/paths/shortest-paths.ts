import { checkPresent, exposeContents, Inspectable } from '@psidium/internal';
import type { Successors } from '../algorithms/successors';
import { EquivalenceMap } from '../core/equivalence-map';
import type { GraphStore } from '../core/graph-store';
import { numberAll, type Numbering } from '../core/numbering';
import type { Network, ValueGraph } from '../model/types';
import { bellmanFord } from './bellman-ford';
import { tracePath, type NetworkPath, type Path, type PathTree } from './path';
import { PathSearch } from './path-search';
import { checkSearchOptions, type ShortestPathsOptions } from './search-options';
import { withTree, type SearchTree } from './search-tree';
import { WeightedGraph } from './weighted-graph';

/** The shortest paths from one node. Later changes to the graph do not reach it. */
export interface ShortestPaths<N, P extends Path<N> = Path<N>> {
  /** The least weight of a path to `node`, or `undefined` if there is none. It takes constant time on average. */
  distanceTo(node: N): number | undefined;
  /** A path of that weight, or `undefined`. It takes time in proportion to the path. */
  pathTo(node: N): P | undefined;
  /** A new map of each node that was reached to its distance, nearest first. It keeps the node equivalence. */
  distances(): Map<N, number>;
  /** The entries of `distances()`. */
  toJSON(): [N, number][];
}

/**
 * The paths of least weight from one node to all that it reaches, computed at once, in O(E log E) time. Weights are as
 * for {@link shortestPath}.
 *
 * @example
 * const fromLisbon = shortestPaths(roads, 'Lisbon');
 * fromLisbon.distanceTo('Madrid'); // 628
 */
export function shortestPaths<N, E>(
  graph: Network<N, E>,
  from: N,
  options?: ShortestPathsOptions<N, E>,
): ShortestPaths<N, NetworkPath<N, E>>;
export function shortestPaths<N, V>(
  graph: ValueGraph<N, V>,
  from: N,
  options?: ShortestPathsOptions<N, V>,
): ShortestPaths<N>;
export function shortestPaths<N>(
  graph: Successors<N>,
  from: N,
  options?: ShortestPathsOptions<N>,
): ShortestPaths<N>;
export function shortestPaths<N>(
  graph: Successors<N>,
  from: N,
  options: ShortestPathsOptions<N, never> = {},
): ShortestPaths<N> {
  checkSearchOptions(options);
  const weighted = new WeightedGraph(graph, options);
  const start = weighted.idOf(from, 'from');
  return withTree(weighted.store, (tree) => {
    const nearestFirst = (options.negativeWeights ? searchAndSort : settleAll)(weighted, tree, start);
    return new FinishedSearch(weighted, tree, nearestFirst);
  });
}

function settleAll<N>(graph: WeightedGraph<N>, tree: SearchTree, start: number): number[] {
  const search = new PathSearch(graph, tree, start);
  const settled = [];
  for (let slot = search.settle(); slot >= 0; slot = search.settle()) {
    settled.push(slot);
    search.expand(slot);
  }
  return settled;
}

function searchAndSort<N>(graph: WeightedGraph<N>, tree: SearchTree, start: number): number[] {
  bellmanFord(graph, tree, start);
  const distanceAt = (slot: number): number => tree.distances[slot] as number;
  return Array.from({ length: tree.size }, (_, slot) => slot)
    .filter((slot) => distanceAt(slot) <= graph.maxDistance)
    .sort((a, b) => distanceAt(a) - distanceAt(b));
}

class FinishedSearch<N> extends Inspectable implements ShortestPaths<N> {
  readonly #tree: PathTree;
  /** The nodes, by slot. */
  readonly #reached: N[] = [];
  readonly #nearestFirst: readonly number[];
  readonly #maxDistance: number;
  readonly #store: GraphStore<N, unknown>;
  readonly #version: number;
  /** After a search of much of the graph, the graph's own numbering leads to a slot, until the graph changes. */
  readonly #slotsById: Int32Array | undefined;
  #slots: Numbering<N> | undefined;

  constructor({ store, maxDistance }: WeightedGraph<N>, tree: SearchTree, nearestFirst: readonly number[]) {
    super();
    exposeContents(this);
    const { size, distances, parents, arrivals, slots, ids } = tree;
    this.#tree = { distances: distances.slice(0, size), parents: parents.slice(0, size), arrivals };
    for (let slot = 0; slot < size; slot++) this.#reached.push(store.nodes.at(ids[slot] as number));
    this.#nearestFirst = nearestFirst;
    this.#maxDistance = maxDistance;
    this.#store = store;
    this.#version = store.version;
    this.#slotsById = size * 16 > slots.length ? slots.slice() : undefined;
  }

  get [Symbol.toStringTag](): string {
    return 'ShortestPaths';
  }

  distanceTo(node: N): number | undefined {
    const slot = this.#slotOf(node);
    return slot < 0 ? undefined : this.#tree.distances[slot];
  }

  pathTo(node: N): Path<N> | undefined {
    const end = this.#slotOf(node);
    if (end < 0) return undefined;
    return tracePath(this.#tree, end, (slot) => this.#reached[slot] as N);
  }

  distances(): Map<N, number> {
    const { equivalence } = this.#store.rules;
    return equivalence ? new EquivalenceMap(this.toJSON(), equivalence) : new Map(this.toJSON());
  }

  toJSON(): [N, number][] {
    return this.#nearestFirst.map((slot) => [this.#reached[slot] as N, this.#tree.distances[slot] as number]);
  }

  /** @internal */
  comparedContents(): unknown {
    return this.distances();
  }

  /** The slot of a node to which there is a path, or -1. */
  #slotOf(node: N): number {
    checkPresent(node, 'node');
    const { nodes, rules, version } = this.#store;
    const slot =
      this.#slotsById && version === this.#version
        ? (this.#slotsById[nodes.idOf(node)] ?? 0) - 1
        : (this.#slots ??= numberAll(this.#reached, rules.equivalence)).idOf(node);
    return slot >= 0 && (this.#tree.distances[slot] as number) <= this.#maxDistance ? slot : -1;
  }
}
