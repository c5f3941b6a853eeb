import { describe, invalidType, invalidValue } from '@psidium/internal';
import { describeEnds } from '../core/network-store';

export interface WeightOptions<N, T = undefined> {
  /**
   * Gives an edge's weight, and must not change the graph. `detail` is the edge's value in a value graph, and the edge
   * object in a network. Without it, a value graph's weights are its values, and any other edge weighs 1.
   */
  readonly weight?: ((from: N, to: N, detail: T) => number) | undefined;
}

/** Refuses a weight that is not a number, or is `NaN` or below `least`. */
export function checkWeight(weight: unknown, from: unknown, to: unknown, least: number): number {
  if (typeof weight === 'number' && weight >= least) return weight;
  const subject = `the weight of the edge from ${describeEnds(from, to)}`;
  if (typeof weight !== 'number') throw invalidType(`${subject} must be a number, got ${describe(weight)}`);
  if (Number.isNaN(weight)) throw invalidValue(`${subject} must not be NaN, got NaN`);
  if (least < 0) throw invalidValue(`${subject} must not be -Infinity`);
  throw invalidValue(
    `${subject} must not be negative, got ${weight}; shortestPath and shortestPaths take { negativeWeights: true }`,
  );
}
