import {
  checkFunction,
  checkInteger,
  checkKeys,
  checkNotBare,
  checkType,
  invalidValue,
  type EquivalenceOptions,
} from '@psidium/internal';
import type { WeightOptions } from '../algorithms/weights';

/** What every search for paths takes. */
export interface SearchOptions<N, T = undefined> extends WeightOptions<N, T>, EquivalenceOptions<N> {
  /** The most nodes that a search may reach, its start included. One more is an `ERR_LIMIT_EXCEEDED`. */
  readonly maxNodes?: number | undefined;
  /** A path that is longer than this counts as none. */
  readonly maxDistance?: number | undefined;
}

export interface GoalOptions<N, T = undefined> extends SearchOptions<N, T> {
  /** Estimates the distance from `node` to the goal, for A*. If it ever overestimates, the path may not be shortest. */
  readonly heuristic?: ((node: N) => number) | undefined;
}

export interface ShortestPathsOptions<N, T = undefined> extends SearchOptions<N, T> {
  /**
   * Allows weights below zero. The search then covers all that the start reaches, in O(V × E) time at worst, and throws
   * a `CycleError` if a cycle there has a negative sum, as any negative edge of an undirected graph does.
   */
  readonly negativeWeights?: boolean | undefined;
}

export interface ShortestPathOptions<N, T = undefined>
  extends GoalOptions<N, T>, ShortestPathsOptions<N, T> {}

export function checkSearchOptions<N>(options: ShortestPathOptions<N, never>): void {
  checkNotBare(options);
  const { weight, heuristic, negativeWeights = false, maxNodes = Infinity, maxDistance = Infinity } = options;
  if (weight !== undefined) checkFunction(weight, 'weight');
  if (heuristic !== undefined) checkFunction(heuristic, 'heuristic');
  checkType(negativeWeights, 'negativeWeights', 'boolean');
  if (heuristic && negativeWeights) throw invalidValue('heuristic cannot go with negativeWeights');
  if (maxNodes !== Infinity) checkInteger(maxNodes, 'maxNodes', 1, Number.MAX_SAFE_INTEGER);
  checkType(maxDistance, 'maxDistance', 'number');
  if (Number.isNaN(maxDistance) || (maxDistance < 0 && !negativeWeights)) {
    throw invalidValue(`maxDistance must not be negative or NaN, got ${maxDistance}`);
  }
}

export function checkGoalOptions<N>(options: GoalOptions<N, never>): void {
  checkSearchOptions(options);
  checkKeys(options, 'options', ['weight', 'heuristic', 'maxNodes', 'maxDistance', 'equivalence']);
}
