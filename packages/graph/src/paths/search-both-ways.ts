/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import { PathSearch, ROUNDING } from './path-search';
import type { SearchTree } from './search-tree';
import type { WeightedGraph } from './weighted-graph';

/**
 * Searches from both ends until the two meet, which in most graphs visits a small part of what one search would.
 * Returns the slot of `goal` in `ahead`, which then holds a shortest path to it, or -1.
 */
export function searchBothWays<N>(
  graph: WeightedGraph<N>,
  ahead: SearchTree,
  behind: SearchTree,
  start: number,
  goal: number,
): number {
  const maxDistance = graph.maxDistance * (1 + ROUNDING);
  let meeting = start === goal ? start : -1;
  let best = start === goal ? 0 : Infinity;
  let reached = start === goal ? 1 : 2;
  const meets =
    (other: SearchTree) =>
    (id: number, distance: number, isNew: boolean): void => {
      const slot = other.slotOf(id);
      if (slot < 0 && isNew) graph.checkReached(++reached);
      if (slot < 0 || distance + other.distances[slot]! >= best) return;
      best = distance + other.distances[slot]!;
      meeting = id;
    };
  graph.checkReached(reached);
  const forwards = new PathSearch(graph, ahead, start, {
    onCloser: meets(behind),
    maxDistance,
    backwards: false,
  });
  const backwards = new PathSearch(graph, behind, goal, {
    onCloser: meets(ahead),
    maxDistance,
    backwards: true,
  });
  for (;;) {
    const search = ahead.open.size <= behind.open.size ? forwards : backwards;
    const slot = search.settle();
    if (slot < 0) break;
    const least = search.tree.distances[slot]! + (search === forwards ? behind : ahead).open.least;
    // This stops before both sides expand one node, however sums round, so the two parts share only the meeting.
    if (least >= best || least > maxDistance) break;
    search.expand(slot);
  }
  if (meeting < 0) return -1;

  // Adding up the rest from the start's side rounds the distance as a search from there alone would.
  const { edges } = graph.store;
  let end = ahead.slotOf(meeting);
  for (let rest = behind.parents[behind.slotOf(meeting)]!; rest >= 0; rest = behind.parents[rest]!) {
    const from = ahead.ids[end]!;
    const to = behind.ids[rest]!;
    const distance =
      ahead.distances[end]! + graph.weigh(from, to, graph.side ? edges.find(to, from) : edges.find(from, to));
    const slot = ahead.slotOf(to) < 0 ? ahead.add(to) : ahead.slotOf(to);
    forwards.reach(slot, end, distance);
    end = slot;
  }
  return ahead.distances[end]! <= graph.maxDistance ? end : -1;
}
