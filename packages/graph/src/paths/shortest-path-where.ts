import { checkFunction, hasTag, invalidType } from '@psidium/internal';
import type { Successors } from '../algorithms/successors';
import type { Network, ValueGraph } from '../model/types';
import type { NetworkPath, Path } from './path';
import { pathIn, PathSearch } from './path-search';
import { checkGoalOptions, type GoalOptions } from './search-options';
import { withTree } from './search-tree';
import { WeightedGraph } from './weighted-graph';

/**
 * A path of least weight to the nearest node that passes a test, which may be `from` itself, or `undefined` if there is
 * none. A `heuristic` must be 0 at each such node. Weights are as for {@link shortestPath}, and never negative.
 *
 * @example
 * shortestPathWhere(roads, 'Lisbon', (city) => airports.has(city))?.nodes.at(-1);
 */
export function shortestPathWhere<N, E>(
  graph: Network<N, E>,
  from: N,
  isGoal: (node: N) => boolean,
  options?: GoalOptions<N, E>,
): NetworkPath<N, E> | undefined;
export function shortestPathWhere<N, V>(
  graph: ValueGraph<N, V>,
  from: N,
  isGoal: (node: N) => boolean,
  options?: GoalOptions<N, V>,
): Path<N> | undefined;
export function shortestPathWhere<N>(
  graph: Successors<N>,
  from: N,
  isGoal: (node: N) => boolean,
  options?: GoalOptions<N>,
): Path<N> | undefined;
export function shortestPathWhere<N>(
  graph: Successors<N>,
  from: N,
  isGoal: (node: N) => boolean,
  options: GoalOptions<N, never> = {},
): Path<N> | undefined {
  checkFunction(isGoal, 'isGoal');
  checkGoalOptions(options);
  const weighted = new WeightedGraph(graph, options);
  const start = weighted.idOf(from, 'from');
  const estimate = options.heuristic && weighted.estimator(options.heuristic);
  return withTree(weighted.store, (tree) => {
    const end = new PathSearch(weighted, tree, start, { estimate }).until((id) => {
      const passes = isGoal(weighted.store.nodes.at(id));
      if (hasTag(passes, 'Promise')) throw invalidType('isGoal must answer at once, but returned a promise');
      weighted.checkUnchanged();
      return passes;
    });
    return pathIn(weighted, tree, end);
  });
}
