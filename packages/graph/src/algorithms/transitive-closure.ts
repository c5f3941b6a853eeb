/* eslint-disable @typescript-eslint/no-non-null-assertion -- hot code, whose indexes all come from the store */
import {
  BY_FACTORY,
  checkNotBare,
  checkString,
  describe,
  invalidValue,
  limitExceeded,
  type EquivalenceOptions,
} from '@psidium/internal';
import type { DenseGraph } from '../core/dense-graph';
import { GraphStore, MAX_EDGES } from '../core/graph-store';
import { ImmutableGraph } from '../model/immutable-graph';
import { isGraph } from '../model/kinds';
import type { AnyGraph } from '../model/types';
import { strongComponentIds } from './components';
import { componentSuccessors } from './condensation';
import { countReach } from './count-reach';
import { equivalenceFor, type Successors } from './successors';
import { wholeGraph } from './to-dense';

export interface TransitiveClosureOptions {
  /**
   * Which nodes get a self-loop: all, as in Guava (the default); those that one or more edges lead back to, which in
   * an undirected graph is each that has an edge; or none.
   */
  readonly selfLoops?: 'always' | 'cycles' | 'never' | undefined;
}

/**
 * A graph with an edge wherever `graph` has a path. It takes O(V × E) time at worst. A closure of more than 2^25 edges
 * is refused before any of it is built.
 *
 * @example
 * transitiveClosure(roles, { selfLoops: 'cycles' }).hasEdgeConnecting('admin', 'guest');
 */
export function transitiveClosure<N>(
  graph: AnyGraph<N>,
  options?: TransitiveClosureOptions,
): ImmutableGraph<N>;
export function transitiveClosure<N>(
  successors: Successors<N>,
  startNodes: Iterable<N>,
  options?: TransitiveClosureOptions & EquivalenceOptions<N>,
): ImmutableGraph<N>;
export function transitiveClosure<N>(...args: unknown[]): ImmutableGraph<N> {
  const [options = {}] = args.splice(isGraph(args[0]) ? 1 : 2);
  checkNotBare(options);
  const { selfLoops = 'always', equivalence } = options as TransitiveClosureOptions & EquivalenceOptions<N>;
  checkString(selfLoops, 'selfLoops');
  if (!['always', 'cycles', 'never'].includes(selfLoops)) {
    throw invalidValue(`selfLoops must be "always", "cycles" or "never", got ${describe(selfLoops)}`);
  }
  const [graph, startNodes] = args as [Successors<N>, Iterable<N>];
  const dense = wholeGraph([graph, startNodes, { equivalence: equivalenceFor(graph, equivalence) }]);
  const { store } = dense;
  const components = strongComponentIds(dense);
  const getsLoops = ([first, second]: number[]): boolean =>
    selfLoops === 'cycles'
      ? second !== undefined || store.edges.find(first!, first!) > 0
      : selfLoops === 'always';
  const loopCount = components.reduce((sum, members) => sum + (getsLoops(members) ? members.length : 0), 0);
  const maxPairs = (MAX_EDGES - loopCount) * (store.rules.directed ? 1 : 2);
  const summaries = new Array<Reach>(store.nodes.elements.length);
  let pairs = 0;
  for (const [place, size] of countReach(components, componentSuccessors(dense, components))) {
    const members = components[place]!;
    const summary = { first: members[0]!, size, hasLoops: getsLoops(members) };
    checkPairs((pairs += members.length * (summary.size - 1)), maxPairs);
    for (const id of members) summaries[id] = summary;
  }
  return new ImmutableGraph(BY_FACTORY, closureOf(dense, summaries));
}

/** What the nodes of one strongly connected component share. */
interface Reach {
  /** The component's first node. */
  readonly first: number;
  /** How many nodes each reaches, itself included. */
  readonly size: number;
  readonly hasLoops: boolean;
}

/** Adds the nodes and edges in Guava's order. */
function closureOf<N>(dense: DenseGraph<N>, summaries: readonly Reach[]): GraphStore<N, number> {
  const { store } = dense;
  const search = searcher(dense);
  const closure = new GraphStore<N, number>({ ...store.rules, loops: true, expected: 0 });
  const newIds = new Int32Array(summaries.length).fill(-1);
  const connect = (u: number, v: number): void => {
    if (u !== v || summaries[u]!.hasLoops) closure.edges.add(newIds[u]!, newIds[v]!, 1);
  };
  for (const id of store.ids()) {
    const { first, size } = summaries[id]!;
    if (!store.rules.directed && id !== first) continue;
    search(id, size).forEach((other, place, reach) => {
      if (newIds[other]! < 0 && closure.addNode(store.nodes.at(other)))
        newIds[other] = closure.nodes.size - 1;
      if (store.rules.directed) connect(id, other);
      else for (let at = 0; at <= place; at++) connect(other, reach[at]!);
    });
  }
  return closure;
}

function checkPairs(pairs: number, maxPairs: number): void {
  if (pairs > maxPairs) {
    throw limitExceeded(`the closure would have more than ${MAX_EDGES} edges; use reachableNodes instead`);
  }
}

/** Makes a function that lists what a node reaches in breadth-first order, and stops once it has `count` nodes. */
function searcher<N>({ store, side }: DenseGraph<N>): (start: number, count: number) => number[] {
  const { nodes, edges } = store;
  const seenIn = new Int32Array(nodes.elements.length);
  let round = 0;
  return (start, count) => {
    const reach = [start];
    seenIn[start] = ++round;
    for (let at = 0; at < reach.length && reach.length < count; at++) {
      for (let half = edges.first(reach[at]!, side); half; half = edges.next[half]!) {
        const successor = edges.far[half]!;
        if (seenIn[successor] !== round) reach.push(successor);
        seenIn[successor] = round;
      }
    }
    return reach;
  };
}
