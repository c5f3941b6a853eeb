import { describeElement } from '@psidium/internal';

const MAX_SHOWN = 12;

/**
 * What an algorithm throws when it needs a graph without cycles, or without negative ones, and finds one.
 *
 * @example
 * try {
 *   topologicalSort(tasks);
 * } catch (error) {
 *   if (error instanceof CycleError) console.error(error.cycle);
 * }
 */
export class CycleError<N = unknown> extends RangeError {
  override readonly name = 'CycleError';
  readonly code = 'ERR_INVALID_VALUE';
  /** A path that ends where it began. */
  readonly cycle: readonly N[];

  /** @param kind what the message calls it */
  constructor(cycle: readonly N[], kind = 'cycle') {
    const shown = cycle.slice(0, MAX_SHOWN).map(describeElement);
    if (cycle.length > MAX_SHOWN) shown.push(`... (${cycle.length - 1} edges)`);
    super(`graph has a ${kind}: ${shown.join(' -> ')}`);
    this.cycle = cycle;
  }
}
