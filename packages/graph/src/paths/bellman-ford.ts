/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import { CycleError } from '../algorithms/cycle-error';
import { PathSearch } from './path-search';
import type { SearchTree } from './search-tree';
import type { WeightedGraph } from './weighted-graph';

/**
 * Fills a tree with the shortest paths from `start`, where weights may be negative. Each round tries the edges of the
 * nodes that the last one brought closer. `maxDistance` prunes nothing, since a longer path may get shorter again.
 */
export function bellmanFord<N>(graph: WeightedGraph<N>, tree: SearchTree, start: number): void {
  const search = new PathSearch(graph, tree, start);
  const { nodes, edges } = graph.store;
  // By slot: how far rounding may have moved its distance. A gain within that would make a cycle of sum 0 look negative.
  const errors = [0];
  let gains = 0;
  for (let round = [0]; round.length > 0;) {
    const closer: number[] = [];
    for (const from of round) {
      const id = tree.ids[from]!;
      const first = graph.firstHalf(id);
      tree.reserve(nodes.elements.length);
      tree.closed[from] = 1;
      for (let half = first; half; half = edges.next[half]!) {
        const other = edges.far[half]!;
        const weight = graph.weigh(id, other, half >> 1);
        const distance = tree.distances[from]! + weight;
        const error = errors[from]! + errorOfSum(tree.distances[from]!, weight);
        let slot = tree.slotOf(other);
        if (distance === Infinity || (slot >= 0 && !(tree.distances[slot]! - distance > error))) continue;
        if (slot < 0) closer.push((slot = tree.add(other)));
        else if (tree.closed[slot]) closer.push(slot);
        graph.checkReached(tree.size);
        search.reach(slot, from, distance);
        tree.closed[slot] = 0;
        errors[slot] = error;
        gains++;
      }
    }
    round = closer;
    // The check is linear, so it waits until the search has done as much work.
    if (gains < tree.size && round.length > 0) continue;
    gains = 0;
    const cycle = cycleOfParents(tree)?.map((slot) => nodes.at(tree.ids[slot]!));
    if (cycle) throw new CycleError(cycle, 'negative cycle');
  }
}

function errorOfSum(a: number, b: number): number {
  const size = Math.abs(a) + Math.abs(b);
  return Number.isInteger(a) && Number.isInteger(b) && size <= Number.MAX_SAFE_INTEGER
    ? 0
    : size * Number.EPSILON;
}

/** Parents come to lead in a circle if, and only if, there is a negative cycle. */
function cycleOfParents({ parents, size }: SearchTree): number[] | undefined {
  const passedBy = new Int32Array(size).fill(-1);
  for (let origin = 0; origin < size; origin++) {
    let slot = origin;
    for (; slot >= 0 && passedBy[slot]! < 0; slot = parents[slot]!) passedBy[slot] = origin;
    if (slot < 0 || passedBy[slot] !== origin) continue;
    const cycle = [slot];
    for (let at = parents[slot]!; at !== slot; at = parents[at]!) cycle.push(at);
    return [slot, ...cycle.reverse()];
  }
  return undefined;
}
