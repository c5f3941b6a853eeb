import { checkFunction, checkNotBare, type EquivalenceOptions } from '@psidium/internal';
import type { Network, ValueGraph } from '../model/types';
import { tracePath, type NetworkPath, type Path, type PathTree } from './path';
import { PathSearch } from './path-search';
import { searchBothWays } from './search-both-ways';
import type { Successors } from './successors';
import { WeightedGraph } from './weighted-graph';
import type { WeightOptions } from './weights';

export interface ShortestPathOptions<N, T = undefined> extends WeightOptions<N, T>, EquivalenceOptions<N> {
  /** Estimates the distance from `node` to the goal, for A*. If it ever overestimates, the path may not be shortest. */
  readonly heuristic?: ((node: N) => number) | undefined;
}

/**
 * A path of least weight from one node to another, or `undefined` if there is none. An edge of infinite weight is never
 * taken. The search ends at `to`, so a successor function may describe an endless graph. It takes O(E log E) time.
 *
 * A weight that is negative, `NaN` or not a number is refused: among a graph's values, wherever it is, and from a
 * `weight` function, when the search comes to it.
 *
 * @example
 * shortestPath(roads, 'Lisbon', 'Madrid'); // { nodes: ['Lisbon', 'Badajoz', 'Madrid'], distance: 628 }
 */
export function shortestPath<N, E>(
  graph: Network<N, E>,
  from: N,
  to: N,
  options?: ShortestPathOptions<N, E>,
): NetworkPath<N, E> | undefined;
export function shortestPath<N, V>(
  graph: ValueGraph<N, V>,
  from: N,
  to: N,
  options?: ShortestPathOptions<N, V>,
): Path<N> | undefined;
export function shortestPath<N>(
  graph: Successors<N>,
  from: N,
  to: N,
  options?: ShortestPathOptions<N>,
): Path<N> | undefined;
export function shortestPath<N>(
  graph: Successors<N>,
  from: N,
  to: N,
  options: ShortestPathOptions<N, never> = {},
): Path<N> | undefined {
  checkNotBare(options);
  const { heuristic } = options;
  if (heuristic !== undefined) checkFunction(heuristic, 'heuristic');
  const weighted = new WeightedGraph(graph, options as ShortestPathOptions<N, unknown>);
  const start = weighted.idOf(from, 'from');
  const goal = weighted.idOf(to, 'to');
  const tree =
    heuristic || weighted.explore
      ? searchUntil(new PathSearch(weighted, start, { heuristic }), goal)
      : searchBothWays(weighted, start, goal);
  return tree && tracePath(tree, goal, (id) => weighted.store.nodes.at(id));
}

function searchUntil<N>(search: PathSearch<N>, goal: number): PathTree | undefined {
  for (let id = search.settle(); id >= 0; id = search.settle()) {
    if (id === goal) return search;
    search.expand(id);
  }
  return undefined;
}
