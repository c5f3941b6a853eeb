// What this package's own graphs can do beyond the interfaces in types.ts, which a user's own class may implement.
import type { EndpointPair } from '../core/endpoint-pair';
import type { Graph, MutableGraph, MutableNetwork, MutableValueGraph, Network, ValueGraph } from './types';

/** `detail` is the edge's value in a value graph, and the edge object in a network. */
export type EdgeAction<N, T> = (from: N, to: N, detail: T) => void;

export interface Shortcuts<N, T> {
  /** Whether `node` is in the graph, as `nodes().has(node)` says. */
  hasNode(node: N): boolean;
  /**
   * Calls `action` for each edge, in the order that they were added, or in a network's edge order. It makes no object
   * for an edge, so it is faster than a loop over `edges()`. It throws if `action` adds or removes anything.
   *
   * @example
   * roads.forEachEdge((from, to, km) => console.log(`${from} to ${to}: ${km} km`));
   */
  forEachEdge(action: EdgeAction<N, T>): void;
}

/** A {@link Graph} that this package made. */
export interface StandardGraph<N> extends Graph<N>, Shortcuts<N, unknown> {
  /** A live view as a network, whose edge objects are the pairs of `edges()`. */
  asNetwork(): StandardNetwork<N, EndpointPair<N>>;
}

/** A {@link ValueGraph} that this package made. */
export interface StandardValueGraph<N, V> extends ValueGraph<N, V>, Shortcuts<N, V> {
  asGraph(): StandardGraph<N>;
  /** A live view as a network, whose edge objects are the pairs of `edges()`. It has no values. */
  asNetwork(): StandardNetwork<N, EndpointPair<N>>;
}

/** A {@link Network} that this package made. */
export interface StandardNetwork<N, E> extends Network<N, E>, Shortcuts<N, E> {
  asGraph(): StandardGraph<N>;
}

/** A {@link MutableGraph} that this package made. */
export interface StandardMutableGraph<N> extends MutableGraph<N>, StandardGraph<N> {}

/** A {@link MutableValueGraph} that this package made. */
export interface StandardMutableValueGraph<N, V> extends MutableValueGraph<N, V>, StandardValueGraph<N, V> {
  asGraph(): StandardGraph<N>;
}

/** A {@link MutableNetwork} that this package made. */
export interface StandardMutableNetwork<N, E> extends MutableNetwork<N, E>, StandardNetwork<N, E> {
  asGraph(): StandardGraph<N>;
}
