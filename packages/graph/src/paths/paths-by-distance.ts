import type { Successors } from '../algorithms/successors';
import type { Network, ValueGraph } from '../model/types';
import type { NetworkPath, Path } from './path';
import { checkGoalOptions, type GoalOptions } from './search-options';
import { WeightedGraph } from './weighted-graph';
import { yen } from './yen';

/**
 * The paths from one node to another that repeat no node, shortest first. Each is found when it is asked for, so take
 * as many as you need: there may be very many. In a network, paths that differ in a parallel edge are different. Weights
 * are as for {@link shortestPath}, and never negative. `maxNodes` bounds each of the searches that it makes.
 *
 * @example
 * const [best, secondBest] = pathsByDistance(roads, 'Lisbon', 'Madrid');
 */
export function pathsByDistance<N, E>(
  graph: Network<N, E>,
  from: N,
  to: N,
  options?: GoalOptions<N, E>,
): Generator<NetworkPath<N, E>, undefined>;
export function pathsByDistance<N, V>(
  graph: ValueGraph<N, V>,
  from: N,
  to: N,
  options?: GoalOptions<N, V>,
): Generator<Path<N>, undefined>;
export function pathsByDistance<N>(
  graph: Successors<N>,
  from: N,
  to: N,
  options?: GoalOptions<N>,
): Generator<Path<N>, undefined>;
export function pathsByDistance<N>(
  graph: Successors<N>,
  from: N,
  to: N,
  options: GoalOptions<N, never> = {},
): Generator<Path<N>, undefined> {
  checkGoalOptions(options);
  const weighted = new WeightedGraph(graph, options);
  const estimate = options.heuristic && weighted.estimator(options.heuristic);
  return yen(weighted, weighted.idOf(from, 'from'), weighted.idOf(to, 'to'), estimate);
}
