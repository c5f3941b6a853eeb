import type { Successors } from '../algorithms/successors';
import type { Network, ValueGraph } from '../model/types';
import { bellmanFord } from './bellman-ford';
import type { NetworkPath, Path } from './path';
import { pathIn, PathSearch } from './path-search';
import { searchBothWays } from './search-both-ways';
import { checkSearchOptions, type ShortestPathOptions } from './search-options';
import { withTree } from './search-tree';
import { WeightedGraph } from './weighted-graph';

/**
 * A path of least weight from one node to another, or `undefined` if there is none. An edge of infinite weight is never
 * taken. The search ends at `to`, so a successor function may describe an endless graph. It takes O(E log E) time,
 * where E counts the edges that it reaches.
 *
 * A weight that is negative, `NaN` or not a number is refused: among a graph's values, wherever it is, and from a
 * `weight` function, when the search comes to it. `{ negativeWeights: true }` allows negative ones.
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
  checkSearchOptions(options);
  const { heuristic, negativeWeights } = options;
  const weighted = new WeightedGraph(graph, options);
  const start = weighted.idOf(from, 'from');
  const goal = weighted.idOf(to, 'to');
  return withTree(weighted.store, (tree) => {
    let end;
    if (negativeWeights) {
      bellmanFord(weighted, tree, start);
      end = tree.slotOf(goal);
      if (end >= 0 && (tree.distances[end] as number) > weighted.maxDistance) end = -1;
    } else if (heuristic || weighted.explore) {
      const estimate = heuristic && weighted.estimator(heuristic);
      end = new PathSearch(weighted, tree, start, { estimate }).until((id) => id === goal);
    } else {
      end = withTree(weighted.store, (behind) => searchBothWays(weighted, tree, behind, start, goal));
    }
    return pathIn(weighted, tree, end);
  });
}
