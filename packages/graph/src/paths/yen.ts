/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import { MinHeap } from '../algorithms/min-heap';
import { tracePath, type AnyPath } from './path';
import { PathSearch, ROUNDING } from './path-search';
import { withTree } from './search-tree';
import type { Barrier, WeightedGraph } from './weighted-graph';

type Estimate = (id: number) => number;

/** The last step of a path. Paths that begin alike share those steps. */
interface Step {
  readonly id: number;
  readonly distance: number;
  /** In a network: the edge object that leads here. */
  readonly edge: unknown;
  readonly before: Step | undefined;
}

/** The paths that begin with `root`, and go on by none of the steps in `taken`. */
interface Family {
  readonly root: Step;
  readonly taken: readonly Step[];
  /** Its shortest, once that has been searched for. */
  readonly best?: Step;
}

/**
 * Yen's algorithm, in Lawler's form: taking a family's shortest path splits the rest of it into a family for each step
 * at which a path can part from that one. A family waits under a lower bound, so most are never searched.
 */
export function* yen<N>(
  graph: WeightedGraph<N>,
  start: number,
  goal: number,
  heuristic: Estimate | undefined,
): Generator<AnyPath<N>, undefined> {
  graph.checkUnchanged();
  graph.checkValues();
  const estimate = heuristic ?? (graph.explore ? () => 0 : distancesTo(graph, goal, start));
  const families: (Family | undefined)[] = [];
  const searched = new MinHeap();
  const unsearched = new MinHeap();
  const wait = (family: Family, distance: number): void => {
    if (distance === Infinity || distance > graph.maxDistance) return;
    (family.best ? searched : unsearched).push(families.push(family) - 1, distance);
  };
  wait({ root: { id: start, distance: 0, edge: undefined, before: undefined }, taken: [] }, 0);
  while (searched.size + unsearched.size > 0) {
    const place = (searched.least <= unsearched.least ? searched : unsearched).pop();
    const family = families[place]!;
    families[place] = undefined;
    if (!family.best) {
      const best = shortestOf(graph, family, goal, estimate);
      if (best) wait({ ...family, best }, best.distance);
      continue;
    }
    const steps = stepsTo(family.best);
    const path = { nodes: steps.map(({ id }) => graph.store.nodes.at(id)), distance: family.best.distance };
    yield graph.isNetwork ? { ...path, edges: steps.slice(1).map(({ edge }) => edge) } : path;
    graph.checkUnchanged();
    graph.checkValues();
    const passed = new Set<number>();
    const parting = steps.indexOf(family.root);
    steps.slice(0, -1).forEach((root, at) => {
      passed.add(root.id);
      if (at < parting) return;
      const rest = { root, taken: [...(at === parting ? family.taken : []), steps[at + 1]!] };
      wait(rest, lowerBound(graph, root, barrierOf(rest, passed), estimate));
    });
  }
}

function stepsTo(last: Step): Step[] {
  const steps = [];
  for (let step: Step | undefined = last; step; step = step.before) steps.push(step);
  return steps.reverse();
}

/** @param passed the nodes up to the family's root */
function barrierOf({ root, taken }: Family, passed: ReadonlySet<number>): Barrier {
  const ids = new Set(taken.map(({ id }) => id));
  const edges = new Set(taken.map(({ edge }) => edge));
  return (from, to, edge) =>
    passed.has(to) || (from === root.id && (edge === undefined ? ids.has(to) : edges.has(edge)));
}

function lowerBound<N>(graph: WeightedGraph<N>, root: Step, isBarred: Barrier, estimate: Estimate): number {
  const { edges } = graph.store;
  let least = Infinity;
  for (let half = graph.firstHalf(root.id); half; half = edges.next[half]!) {
    const other = edges.far[half]!;
    const weight = graph.weigh(root.id, other, half >> 1, isBarred);
    if (weight < Infinity) least = Math.min(least, root.distance + weight + estimate(other));
  }
  return least;
}

function shortestOf<N>(
  graph: WeightedGraph<N>,
  family: Family,
  goal: number,
  estimate: Estimate,
): Step | undefined {
  const { root } = family;
  const isBarred = barrierOf(family, new Set(stepsTo(root).map(({ id }) => id)));
  return withTree(graph.store, (tree) => {
    const search = new PathSearch(graph, tree, root.id, { estimate, isBarred, offset: root.distance });
    const end = search.until((id) => id === goal);
    if (end < 0) return undefined;
    let step = root;
    for (const slot of tracePath(tree, end, (each) => each).nodes.slice(1)) {
      step = {
        id: tree.ids[slot]!,
        distance: tree.distances[slot]!,
        edge: tree.arrivals?.[slot],
        before: step,
      };
    }
    return step;
  });
}

/** Searches back from the goal as far as the start. All that lies beyond is at least as far as the search has gone. */
function distancesTo<N>(graph: WeightedGraph<N>, goal: number, start: number): Estimate {
  const known = new Map<number, number>();
  let radius = 0;
  let scale = 1;
  withTree(graph.store, (tree) => {
    // The limits only cut this search short.
    const search = new PathSearch(graph, tree, goal, {
      backwards: true,
      maxDistance: Infinity,
      onCloser: () => undefined,
    });
    const end = search.until((id) => {
      known.set(id, (radius = tree.distances[tree.slotOf(id)]!));
      // Fractions added up from the far end may round to more than they do from the start.
      if (!Number.isSafeInteger(radius)) scale = 1 - ROUNDING;
      return id === start || radius > graph.maxDistance || tree.size > graph.maxNodes;
    });
    if (end < 0) radius = Infinity;
  });
  return (id) => (known.get(id) ?? radius) * scale;
}
