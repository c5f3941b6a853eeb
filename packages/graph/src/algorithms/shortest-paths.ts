import {
  checkNotBare,
  checkPresent,
  exposeContents,
  Inspectable,
  type EquivalenceOptions,
} from '@psidium/internal';
import { EquivalenceMap } from '../core/equivalence-map';
import type { GraphStore } from '../core/graph-store';
import { numberAll, type Numbering } from '../core/numbering';
import type { Network, ValueGraph } from '../model/types';
import { tracePath, type NetworkPath, type Path, type PathTree } from './path';
import { PathSearch } from './path-search';
import type { Successors } from './successors';
import { WeightedGraph } from './weighted-graph';
import type { WeightOptions } from './weights';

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
  options?: WeightOptions<N, E>,
): ShortestPaths<N, NetworkPath<N, E>>;
export function shortestPaths<N, V>(
  graph: ValueGraph<N, V>,
  from: N,
  options?: WeightOptions<N, V>,
): ShortestPaths<N>;
export function shortestPaths<N>(
  graph: Successors<N>,
  from: N,
  options?: WeightOptions<N> & EquivalenceOptions<N>,
): ShortestPaths<N>;
export function shortestPaths<N>(
  graph: Successors<N>,
  from: N,
  options: WeightOptions<N, never> = {},
): ShortestPaths<N> {
  checkNotBare(options);
  const weighted = new WeightedGraph(graph, options as WeightOptions<N, unknown>);
  const search = new PathSearch(weighted, weighted.idOf(from, 'from'));
  const settled = [];
  for (let id = search.settle(); id >= 0; id = search.settle()) {
    settled.push(id);
    search.expand(id);
  }
  return new FinishedSearch(weighted.store, search, settled);
}

class FinishedSearch<N> extends Inspectable implements ShortestPaths<N> {
  readonly #tree: PathTree;
  readonly #settled: readonly number[];
  /** The settled nodes, in the same order. */
  readonly #reached: readonly N[];
  readonly #store: GraphStore<N, unknown>;
  readonly #version: number;
  /** The graph's own numbering serves until the graph changes. Only then do we pay for this one. */
  #own: { readonly places: Numbering<N>; readonly nodes: Map<number, N> } | undefined;

  constructor(
    store: GraphStore<N, unknown>,
    { distances, parents, arrivals }: PathTree,
    settled: readonly number[],
  ) {
    super();
    exposeContents(this);
    this.#tree = { distances, parents, arrivals };
    this.#settled = settled;
    this.#reached = settled.map((id) => store.nodes.at(id));
    this.#store = store;
    this.#version = store.version;
  }

  get [Symbol.toStringTag](): string {
    return 'ShortestPaths';
  }

  distanceTo(node: N): number | undefined {
    const id = this.#idOf(node);
    return id < 0 ? undefined : this.#tree.distances[id];
  }

  pathTo(node: N): Path<N> | undefined {
    const end = this.#idOf(node);
    if (end < 0) return undefined;
    return tracePath(this.#tree, end, (id) => this.#own?.nodes.get(id) ?? this.#store.nodes.at(id));
  }

  distances(): Map<N, number> {
    const { equivalence } = this.#store.rules;
    return equivalence ? new EquivalenceMap(this.toJSON(), equivalence) : new Map(this.toJSON());
  }

  toJSON(): [N, number][] {
    return this.#settled.map((id, place) => [this.#reached[place] as N, this.#tree.distances[id] as number]);
  }

  /** @internal */
  comparedContents(): unknown {
    return this.distances();
  }

  /** The id that a reached node had during the search, or -1. */
  #idOf(node: N): number {
    checkPresent(node, 'node');
    if (this.#store.version === this.#version) {
      const id = this.#store.nodes.idOf(node);
      return this.#tree.parents[id] ? id : -1;
    }
    this.#own ??= {
      places: numberAll(this.#reached, this.#store.rules.equivalence),
      nodes: new Map(this.#settled.map((id, place) => [id, this.#reached[place] as N])),
    };
    return this.#settled[this.#own.places.idOf(node)] ?? -1;
  }
}
