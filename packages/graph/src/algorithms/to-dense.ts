import {
  checkIterable,
  checkPresent,
  invalidType,
  invalidValue,
  readEquivalence,
  type Equivalence,
  type EquivalenceOptions,
} from '@psidium/internal';
import { ownDenseGraph, type DenseGraph } from '../core/dense-graph';
import { GraphStore } from '../core/graph-store';
import { copyNetworkStore } from '../model/copy-network-store';
import { copyStore } from '../model/copy-store';
import { isGraph, isNetwork } from '../model/kinds';
import type { AnyGraph } from '../model/types';
import { successorFunction, type Successors } from './successors';

/** What an algorithm over a whole graph takes: a graph, or successors and the nodes to explore them from. */
export type WholeGraph<N> =
  | [graph: AnyGraph<N>]
  | [successors: Successors<N>, startNodes: Iterable<N>, options?: EquivalenceOptions<N> | undefined];

/** A dense graph that may hold only what has been explored so far. */
export interface LazyGraph<N> extends DenseGraph<N> {
  /** Adds the edges that leave a node. Ids stay as they are. */
  readonly explore?: (id: number) => void;
}

/** Our own graphs are dense already. Any other is copied. */
export function denseGraph<N>(graph: AnyGraph<N>): DenseGraph<N> {
  return (
    ownDenseGraph(graph) ?? {
      store: isNetwork(graph) ? copyNetworkStore(graph).links : copyStore(graph),
      side: 0,
    }
  );
}

export function lazyGraph<N>(
  graph: Successors<N>,
  equivalence: Equivalence<N> | undefined,
): DenseGraph<N> & Required<Pick<LazyGraph<N>, 'explore'>> {
  const successorsOf = successorFunction(graph);
  const store = new GraphStore<N, unknown>({ directed: true, loops: true, order: 'insertion', equivalence });
  const explore = (id: number): void => {
    const node = store.nodes.at(id);
    for (const successor of successorsOf(node)) {
      checkPresent(successor, 'a successor');
      store.set(node, successor, 1);
    }
  };
  return { store, side: 0, explore };
}

export function wholeGraph<N>([graph, startNodes, options]: WholeGraph<N>): DenseGraph<N> {
  if (isGraph<N>(graph)) {
    if (startNodes === undefined) return denseGraph(graph);
    throw invalidType('startNodes goes with a successor function; pass node => graph.successors(node)');
  }
  const lazy = lazyGraph(graph, readEquivalence(options));
  checkIterable(startNodes, 'startNodes');
  for (const node of startNodes as Iterable<N>) lazy.store.addNode(node);
  for (let id = 0; id < lazy.store.nodes.elements.length; id++) lazy.explore(id);
  return lazy;
}

export function checkDirected<N>({ store }: DenseGraph<N>): void {
  if (!store.rules.directed) throw invalidValue('graph must be directed, got an undirected one');
}
